// Turns weights into probabilities, as in section 5.3 of Maletti and Satta (2009).
#pragma once

#include "frontends/grammar/rule_set.h"

namespace ponens::transforms {

// Each derivation's weight is divided by that of all derivations, and each nonterminal's rules sum
// to one. The result is trimmed. Throws if that total is zero or infinite.
grammar::RuleSet normalize(grammar::RuleSet grammar);

}  // namespace ponens::transforms
