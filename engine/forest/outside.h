// Runs the steps of a forest backward: each item shares its expected uses among its steps by
// weight, and a step passes its share on to each premise.
#pragma once

#include <vector>

#include "engine/forest/solve.h"
#include "semirings/inside.h"

namespace ponens::engine {

// `uses` has an entry for each node up to the forest's end. It comes with the uses from outside the
// forest, and leaves with all. The nodes that are used must be weighed, and their weights finite.
void spread_uses(const Forest& forest, const ForestSolver<semirings::Inside>& inside,
                 std::vector<semirings::WideReal>& uses);

}  // namespace ponens::engine
