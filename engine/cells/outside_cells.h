// The outside weights of the cells, and how often each row is used.
//
// An outside weight is kept divided by the goal's weight and multiplied by its cell's scale. Times
// the value in the cell it is then the expected number of uses, and each step has the same scale
// backward as forward.
#pragma once

#include <vector>

#include "engine/cells/cell_store.h"

namespace ponens::engine {

template <class A>
class OutsideCells {
 public:
  using Value = typename A::Value;

  explicit OutsideCells(const Tables& tables) : tables_(tables), cells_(tables) {}

  void reset(const CellSpace& space) {
    cells_.reset(space);
    rows_.resize(tables_.variants().size());
    for (std::size_t variant = 0; variant < rows_.size(); ++variant) {
      rows_[variant].assign(tables_.variants()[variant].table.heads.size(), A::zero());
    }
  }

  // Null if nothing has reached the cell.
  Value* find(CellId cell) { return cells_[cell].values; }
  Value* open(CellId cell, RelationId relation) {
    Value*& values = cells_[cell].values;
    if (values == nullptr) values = cells_.zeros(relation);
    return values;
  }
  // Null for an operand that is no premise.
  Value* of_operand(CellId cell, const Variant::Operand& operand) {
    return operand.truth || operand.relation == tables_.unit() ? nullptr
                                                               : open(cell, operand.relation);
  }

  // For each row of a variant, its uses divided by its own weight.
  Value* rows(std::size_t variant) { return rows_[variant].data(); }

 private:
  const Tables& tables_;
  CellStore<A> cells_;
  RowWeights<Value> rows_;
};

template <class A>
void add_to(typename A::Value& sum, const typename A::Value& left, const typename A::Value& right) {
  sum = A::plus(sum, A::times(left, right));
}

}  // namespace ponens::engine
