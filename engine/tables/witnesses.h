// Keeps conditions that can hold in several ways from counting more than once.
#pragma once

#include "engine/tables/split.h"

namespace ponens::engine {

// Moves all conditions of a rule to a new one, which it returns. That derives a new relation that
// holds where they do in any way, and the old rule is left with it as its one condition.
//
// The new relation has a slot for each different set of condition slots that some head and its
// premises may be derived with.
TableRule extract_witnesses(SplitRule& rule, std::span<const Factor> factors,
                            std::vector<Relation>& relations);

}  // namespace ponens::engine
