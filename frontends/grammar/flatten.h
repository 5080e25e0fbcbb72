// Cuts the right sides of a tree grammar down to one label each.
#pragma once

#include "frontends/grammar/rule_set.h"

namespace ponens::grammar {

// Each rule of the result is a label over states, or a chain rule. Each different inner subtree
// gets a new state, with one unweighted rule. Derivations correspond one to one.
RuleSet flatten(const RuleSet& grammar);

}  // namespace ponens::grammar
