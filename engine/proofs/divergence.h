// Finds out why a weight is infinite.
#pragma once

#include "engine/proofs/solution.h"

namespace ponens::engine {

// An item on a cycle that diverges by itself, and that the infinite `item` is derived from.
Term divergent_item(Solution& solution, const TermStore& terms, Term item);

}  // namespace ponens::engine
