// Tiburon's regular tree grammars:
//
//   q
//   q -> S(np VP(sleeps)) # 0.5
//   np -> NP(Mary)
#pragma once

#include "frontends/grammar/rule_set.h"

namespace ponens::formats {

grammar::RuleSet read_tiburon_rtg(const SourcePointer& source);

}  // namespace ponens::formats
