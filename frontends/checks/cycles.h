// Finds the states of a grammar that derive themselves. A rule that weighs zero is absent.
#pragma once

#include <string>
#include <vector>

#include "frontends/grammar/rule_set.h"

namespace ponens::checks {

struct Cycles {
  bool recursive = false;
  // Groups of states that derive each other without any word.
  std::vector<std::vector<std::string>> wordless;
};

Cycles find_cycles(const grammar::RuleSet& grammar);

}  // namespace ponens::checks
