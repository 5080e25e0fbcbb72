// The cells of one input once they are filled, whatever the semiring and the arithmetic.
#pragma once

#include <string>

#include "engine/cells/cell_space.h"

namespace ponens::engine {

class FilledCells {
 public:
  virtual ~FilledCells() = default;

  // The logarithms of a cell's weights, by slot, or null if none holds.
  virtual const double* logs(CellId cell) = 0;
  virtual std::string weight_text(CellId cell, Slot slot) = 0;
};

}  // namespace ponens::engine
