// NLTK's context-free grammars, with or without weights:
//
//   %start S
//   NP -> 'Mary' [0.3] | D N [0.7]
//
// Words are quoted, and everything else is a nonterminal.
#pragma once

#include <string_view>

#include "engine/base/error.h"
#include "frontends/grammar/rule_set.h"

namespace ponens::formats {

// NLTK needs a weight on all rules or on none, but to tropical a missing weight is not the
// number 1. So a file that opens with this note has a spelling that is 1 to NLTK, and missing to
// us.
inline constexpr std::string_view missing_weight_note = "# [1.] marks a rule without a weight.\n";
inline constexpr std::string_view missing_weight = "1.";

grammar::RuleSet read_nltk(const SourcePointer& source, Warnings& warnings);

}  // namespace ponens::formats
