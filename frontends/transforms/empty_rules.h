// Removes the empty rules of a context-free grammar.
#pragma once

#include "engine/base/error.h"
#include "frontends/grammar/rule_set.h"

namespace ponens::transforms {

// Right sides are at most one symbol or two nonterminals. Every sentence but the empty one keeps
// its weight. If there are empty rules, the result is also trimmed.
grammar::RuleSet remove_empty_rules(grammar::RuleSet grammar, Warnings& warnings);

}  // namespace ponens::transforms
