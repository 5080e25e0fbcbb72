// The values of one input's cells. Threads may fill different cells at once, and read finished
// ones.
#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <vector>

#include "engine/cells/arithmetic.h"
#include "engine/cells/weighted_rows.h"

namespace ponens::engine {

template <class A>
class CellStore {
 public:
  using Value = typename A::Value;

  struct Cell {
    Value* values = nullptr;  // Null if no slot holds.
    Value* truths = nullptr;  // One or zero for each slot, once a condition has asked.
    std::int64_t exponent = 0;
    std::optional<Slot> lone;  // If it holds nothing but this, which weighs one.
    bool has_brief = false;    // Whether a brief slot holds, once the cell is finished.
    bool is_spared = false;    // Its array was opened as one whose brief slots stay zero.
  };

  explicit CellStore(const Tables& tables) : tables_(tables) {}

  // After a failure the spared arrays may hold anything, so then the store must not be used again.
  void reset(const CellSpace& space) {
    for (const Cell& cell : cells_) {
      if (cell.lone) cell.values[*cell.lone] = A::zero();
    }
    pool_.give_back_all();
    cells_.assign(space.size(), {});
    unit_ = space.cell(tables_.unit(), {});
    open_lone(cells_[unit_], tables_.unit(), 0);
  }

  [[nodiscard]] CellId unit() const { return unit_; }
  Cell& operator[](CellId cell) { return cells_[cell]; }
  [[nodiscard]] std::size_t length(RelationId relation) const {
    return padded(std::max<std::size_t>(tables_.relations()[relation].width, 1));
  }

  Value* zeros(RelationId relation) {
    Value* array = pool_.take(kind(relation), length(relation));
    clear(array, length(relation));
    return array;
  }
  // For a cell that no brief slot will be added to. Those need no clearing from use to use, which
  // keeps them out of the cache.
  void open_spared(Cell& cell, RelationId relation) {
    bool is_new = false;
    cell.is_spared = true;
    cell.values = pool_.take(kind(relation, true), length(relation), &is_new);
    clear(cell.values, is_new ? length(relation) : deep_length(relation));
  }
  // For a finished cell with one slot, such as a word's.
  void open_lone(Cell& cell, RelationId relation, Slot slot) {
    open_spared(cell, relation);
    cell.values[slot] = A::one();
    cell.lone = slot;
    cell.has_brief = slot >= tables_.relations()[relation].first_brief;
  }

  // What an operand sees of a cell that is not empty.
  const Value* read(CellId id, const Variant::Operand& operand) {
    Cell& cell = cells_[id];
    if (!operand.truth) return cell.values;
    // The libc++ of Xcode 16 has no std::atomic_ref.
    if (const Value* known = __atomic_load_n(&cell.truths, __ATOMIC_ACQUIRE)) return known;
    const std::scoped_lock lock(noting_);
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
    Value* truths = pool_.take(kind(relation), length(relation));
    std::transform(cell.values, cell.values + length(relation), truths,
                   [](const Value& value) { return value == A::zero() ? A::zero() : A::one(); });
    __atomic_store_n(&cell.truths, truths, __ATOMIC_RELEASE);
  }

  // Call once nothing more is added to a cell.
  void finish(Cell& cell, RelationId relation) {
    if (tables_.relations()[relation].complement) {
      if (cell.values == nullptr) cell.values = zeros(relation);
      std::transform(cell.values, cell.values + length(relation), cell.values,
                     [](const Value& value) { return value == A::zero() ? A::one() : A::zero(); });
      cell.exponent = 0;
    }
    if (cell.values == nullptr || cell.lone) return;
    const std::span<Value> all(cell.values,
                               cell.is_spared ? deep_length(relation) : length(relation));
    if (normalize(cell, all)) {
      const std::size_t first_brief = tables_.relations()[relation].first_brief;
      cell.has_brief = !cell.is_spared && holds_any(all.subspan(first_brief));
      return;
    }
    pool_.give_back(kind(relation, cell.is_spared), cell.values);
    if (cell.truths != nullptr) pool_.give_back(kind(relation), cell.truths);
    cell = {};
  }

 private:
  static std::size_t kind(RelationId relation, bool is_spared = false) {
    return 2 * std::size_t{relation} + (is_spared ? 1 : 0);
  }
  [[nodiscard]] std::size_t deep_length(RelationId relation) const {
    return padded(tables_.relations()[relation].first_brief);
  }

  static void clear(Value* array, std::size_t length) {
    if constexpr (A::lanes) {
      A::simd().fill(A::zero(), length, array);
    } else {
      std::fill_n(array, length, A::zero());
    }
  }

  // The values end where a cell's do.
  static bool holds_any(std::span<const Value> values) {
    const auto holds = [](const Value& value) { return !(value == A::zero()); };
    if constexpr (A::lanes) {
      const std::size_t unaligned = values.size() % lane_block;
      if (std::ranges::any_of(values.first(unaligned), holds)) return true;
      constexpr std::size_t stretch = 16 * lane_block;
      for (std::size_t at = unaligned; at < values.size(); at += stretch) {
        if (holds(A::simd().largest(&values[at], std::min(stretch, values.size() - at))))
          return true;
      }
      return false;
    }
    return std::ranges::any_of(values, holds);
  }

  // Keeps the largest value near one, where there is a scale. Returns false if all are zero.
  static bool normalize(Cell& cell, std::span<Value> values) {
    if constexpr (A::scaled) {
      const double largest = A::simd().largest(values.data(), values.size());
      if (largest <= A::zero()) return false;
      if (!std::isfinite(largest)) throw BeyondLanes();
      if (const int shift = std::ilogb(largest); std::abs(shift) > 16) {
        A::combine(std::array{kernels::ScaledRow{A::power_of_two(-shift), cell.values}},
                   values.size(), cell.values);
        cell.exponent += shift;
      }
      return true;
    }
    return holds_any(values);
  }

  const Tables& tables_;
  ArrayPool<Value> pool_;
  std::vector<Cell> cells_;
  CellId unit_ = 0;
  std::mutex noting_;
};

}  // namespace ponens::engine
