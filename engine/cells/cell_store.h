// The values of one input's cells. Its arrays are used again for the next input.
#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "engine/agenda/saturate.h"
#include "engine/base/memory.h"
#include "engine/cells/arithmetic.h"
#include "engine/cells/cell_space.h"

namespace ponens::engine {

// Hands out arrays, and takes them back for other users of the same kind, which is a small number
// that settles the length. The last one back is the first out again, since it is in the cache.
template <class Value>
class ArrayPool {
 public:
  // The values are whatever was left in them.
  Value* take(std::size_t kind, std::size_t length) {
    if (kind >= free_.size()) free_.resize(kind + 1);
    if (free_[kind].empty()) {
      bytes_ += length * sizeof(Value);
      if (bytes_ > memory_budget()) {
        throw LimitError(
            "the rule tables need more memory than there is for this input; shorten "
            "it, or try --engine agenda if few of its spans have items");
      }
      return arrays_.emplace_back(kind, length).second.data();
    }
    Value* array = free_[kind].back();
    free_[kind].pop_back();
    return array;
  }
  // What `take` would return, if that is already made.
  [[nodiscard]] const Value* upcoming(std::size_t kind) const {
    return kind < free_.size() && !free_[kind].empty() ? free_[kind].back() : nullptr;
  }
  void give_back(std::size_t kind, Value* array) { free_[kind].push_back(array); }
  void give_back_all() {
    for (auto& arrays : free_) arrays.clear();
    for (std::size_t index = arrays_.size(); index-- > 0;) {
      give_back(arrays_[index].first, arrays_[index].second.data());
    }
  }

 private:
  std::vector<std::pair<std::size_t, AlignedVector<Value>>> arrays_;
  std::vector<std::vector<Value*>> free_;
  std::size_t bytes_ = 0;
};

// By variant and row.
template <class Value>
using RowWeights = std::vector<std::vector<Value>>;

template <class A>
class CellStore {
 public:
  using Value = typename A::Value;

  struct Cell {
    Value* values = nullptr;  // Null if no slot holds.
    Value* truths = nullptr;  // One or zero for each slot, once a condition has asked.
    std::int64_t exponent = 0;
  };

  explicit CellStore(const Tables& tables) : tables_(tables) {}

  void reset(const CellSpace& space) {
    pool_.give_back_all();
    cells_.assign(space.size(), {});
    Cell& unit = cells_[space.cell(tables_.unit(), {})];
    unit.values = zeros(tables_.unit());
    unit.values[0] = A::one();
  }

  Cell& operator[](CellId cell) { return cells_[cell]; }
  [[nodiscard]] std::size_t length(RelationId relation) const {
    return padded(std::max<std::size_t>(tables_.relations()[relation].width, 1));
  }

  Value* zeros(RelationId relation) {
    Value* array = pool_.take(relation, length(relation));
    if constexpr (A::lanes) {
      kernels::fill(A::zero(), length(relation), array);
    } else {
      std::fill_n(array, length(relation), A::zero());
    }
    return array;
  }

  // The memory that the relation's next cell will have, if that is known.
  [[nodiscard]] std::span<const Value> upcoming(RelationId relation) const {
    const Value* array = pool_.upcoming(relation);
    return {array, array == nullptr ? 0 : length(relation)};
  }

  // What an operand sees of a cell that is not empty.
  const Value* read(CellId id, const Variant::Operand& operand) {
    Cell& cell = cells_[id];
    if (!operand.truth) return cell.values;
    if (cell.truths == nullptr) note_truths(cell, operand.relation);
    return cell.truths;
  }
  [[nodiscard]] bool has_operands(const CellStep& step) const {
    return cells_[step.scalar].values != nullptr && cells_[step.vector].values != nullptr;
  }
  // Replaces `live` by the steps that have their operands.
  void select_live(std::span<const CellStep> steps, std::vector<CellStep>& live) const {
    live.clear();
    for (const CellStep& step : steps) {
      if (has_operands(step)) live.push_back(step);
    }
  }
  // The scale of a step's products.
  [[nodiscard]] std::int64_t exponent(const CellStep& step) const {
    if (!A::scaled) return 0;
    const Variant& variant = tables_.variants()[step.variant];
    return (variant.scalar.truth ? 0 : cells_[step.scalar].exponent) +
           (variant.vector.truth ? 0 : cells_[step.vector].exponent);
  }

  void note_truths(Cell& cell, RelationId relation) {
    cell.truths = pool_.take(relation, length(relation));
    std::transform(cell.values, cell.values + length(relation), cell.truths,
                   [](const Value& value) { return value == A::zero() ? A::zero() : A::one(); });
  }

  // Call once nothing more is added to a cell.
  void finish(Cell& cell, RelationId relation) {
    if (tables_.relations()[relation].complement) {
      if (cell.values == nullptr) cell.values = zeros(relation);
      std::transform(cell.values, cell.values + length(relation), cell.values,
                     [](const Value& value) { return value == A::zero() ? A::one() : A::zero(); });
      cell.exponent = 0;
    }
    if (cell.values == nullptr || normalize(cell, length(relation))) return;
    pool_.give_back(relation, cell.values);
    if (cell.truths != nullptr) pool_.give_back(relation, cell.truths);
    cell = {};
  }

 private:
  // Keeps the largest value near one, where there is a scale. Returns false if all are zero.
  static bool normalize(Cell& cell, std::size_t length) {
    if constexpr (A::scaled) {
      const double largest = kernels::largest(cell.values, length);
      if (largest == A::zero()) return false;
      if (!std::isfinite(largest)) throw BeyondLanes();
      if (const int shift = std::ilogb(largest); std::abs(shift) > 16) {
        A::combine(std::array{kernels::ScaledRow{A::power_of_two(-shift), cell.values}}, length,
                   cell.values);
        cell.exponent += shift;
      }
      return true;
    } else {
      const auto holds = [](const Value& value) { return !(value == A::zero()); };
      if constexpr (A::lanes) return holds(kernels::largest(cell.values, length));
      return std::any_of(cell.values, cell.values + length, holds);
    }
  }

  const Tables& tables_;
  ArrayPool<Value> pool_;
  std::vector<Cell> cells_;
};

}  // namespace ponens::engine
