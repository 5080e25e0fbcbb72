// Reads a best proof off a solution.
#pragma once

#include <vector>

#include "engine/proofs/solution.h"

namespace ponens::engine {

// Each item once, after its premises. The last is the one that is proved.
struct Proof {
  struct Line {
    Term item;
    Step step;
    absl::InlinedVector<std::uint32_t, 3> premises;  // Their lines.
  };
  std::vector<Line> lines;
};

// Of equally good steps it prefers a fact, then the earlier rule, then the lesser premises, unless
// that would go round a cycle. So ties fall the same way whichever engine made the solution.
// The item's weight must be finite, and that of its best proof.
Proof best_proof(Solution& solution, const TermStore& terms, Term item);

}  // namespace ponens::engine
