// NLTK's context-free grammars, with or without weights:
//
//   %start S
//   NP -> 'Mary' [0.3] | D N [0.7]
//
// Words are quoted, and everything else is a nonterminal.
#pragma once

#include "engine/base/error.h"
#include "frontends/grammar/rule_set.h"

namespace ponens::formats {

grammar::RuleSet read_nltk(const SourcePointer& source, Warnings& warnings);

}  // namespace ponens::formats
