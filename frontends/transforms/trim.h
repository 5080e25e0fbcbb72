// Removes the rules that take part in no derivation.
#pragma once

#include <vector>

#include "frontends/grammar/rule_set.h"

namespace ponens::transforms {

// For each rule, whether some derivation from the start uses it, and no rule of weight 0.
std::vector<bool> useful_rules(const grammar::RuleSet& grammar);

grammar::RuleSet trim(grammar::RuleSet grammar);

}  // namespace ponens::transforms
