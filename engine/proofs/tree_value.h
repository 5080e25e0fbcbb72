// Runs the `tree` clauses of a schema along one proof.
#pragma once

#include "engine/proofs/best_proofs.h"

namespace ponens::engine {

// The tree of the proof's item, or no_term if some clause does not match.
//
// A fact's tree is []. A rule without a clause passes on the first of its premises' trees that is
// not [].
Term tree_value(const Proof& proof, TermStore& terms);

}  // namespace ponens::engine
