// Leaves no rule with more than two nonterminals on its right side.
#pragma once

#include "engine/base/error.h"
#include "frontends/grammar/rule_set.h"

namespace ponens::transforms {

// The label that joins two children in a binarized tree grammar.
inline constexpr const char* join_label = "@";

// A tree grammar gets the encoding of Maletti and Satta (2009): f(a b c) becomes f(@(a @(b c))).
// A context-free grammar's right sides become one symbol or two nonterminals, so it loses the empty
// sentence, with a warning.
grammar::RuleSet binarize(const grammar::RuleSet& grammar, Warnings& warnings);

// In a context-free grammar, gives each word that is not alone on its right side a nonterminal.
grammar::RuleSet lift_words(grammar::RuleSet grammar);

}  // namespace ponens::transforms
