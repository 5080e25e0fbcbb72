// Finds the steps of an item again from filled cells, so that filling stores only weights.
//
// It goes by the rules as written, so the folds never show in a proof.
#pragma once

#include <vector>

#include "engine/cells/filled_cells.h"
#include "engine/proofs/solution.h"

namespace ponens::engine {

struct StepFinder {
  CellSpace& space;
  FilledCells& cells;
  std::span<const double> factor_logs;
  const Plan& plan;
  TermStore& terms;
  Term item;

  // Appends the item's steps by rules whose weight has a logarithm of at least `floor`.
  void find(CellId cell, Slot slot, double floor, std::vector<Step>& out) const;
};

}  // namespace ponens::engine
