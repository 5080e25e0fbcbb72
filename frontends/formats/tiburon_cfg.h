// Tiburon's context-free grammars, which share the extensions .cfg and .pcfg with NLTK's:
//
//   S
//   S -> NP sleeps # 0.5
//   NP -> *e*
#pragma once

#include "frontends/grammar/rule_set.h"

namespace ponens::formats {

// Whether the first line that is no comment holds a lone symbol.
bool is_tiburon_cfg(const SourcePointer& source);

grammar::RuleSet read_tiburon_cfg(const SourcePointer& source);

}  // namespace ponens::formats
