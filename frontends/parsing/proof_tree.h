// Reads a tree off a proof.
#pragma once

#include <optional>
#include <vector>

#include "engine/language/program.h"
#include "engine/proofs/best_proof.h"
#include "frontends/api/result.h"

namespace ponens::parsing {

struct ProofTree {
  Tree tree;
  std::vector<engine::Term> words;  // Its leaves.
};

// By the schema's `tree` clauses if it has any. Otherwise the `rule` or `transition` facts among
// the premises, left to right, must be a leftmost derivation. Empty if that makes no tree.
std::optional<ProofTree> tree_of(const engine::Proof& proof, const engine::Program& program,
                                 engine::TermStore& terms);

}  // namespace ponens::parsing
