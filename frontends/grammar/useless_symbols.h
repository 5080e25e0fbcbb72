// Finds the nonterminals that take part in no derivation, which are usually slips of the hand.
#pragma once

#include "engine/base/error.h"
#include "frontends/grammar/rule_set.h"

namespace ponens::grammar {

// Warns of the first few undefined, unreachable and unproductive nonterminals, and counts the rest.
void warn_of_useless_symbols(const RuleSet& grammar, Warnings& warnings);

}  // namespace ponens::grammar
