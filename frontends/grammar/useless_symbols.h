// Finds the nonterminals that take part in no derivation, which are usually slips of the hand.
#pragma once

#include "engine/base/error.h"
#include "frontends/grammar/rule_set.h"

namespace ponens::grammar {

// Each in the order in which they first appear.
struct UselessSymbols {
  std::vector<std::string> undefined;
  std::vector<std::string> unreachable;
  std::vector<std::string> unproductive;  // Even if the undefined ones had rules.
};

UselessSymbols useless_symbols(const RuleSet& grammar);

// Warns of the first few undefined, unreachable and unproductive nonterminals, and counts the rest.
void warn_of_useless_symbols(const RuleSet& grammar, Warnings& warnings);

}  // namespace ponens::grammar
