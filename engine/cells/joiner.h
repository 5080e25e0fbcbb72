// Adds to a cell what its steps derive from finished cells.
#pragma once

#include <vector>

#include "engine/cells/pairing.h"

namespace ponens::engine {

template <class A>
class Joiner {
 public:
  using Value = typename A::Value;
  using Cell = typename CellStore<A>::Cell;

  Joiner(const Tables& tables, const RowWeights<Value>& weights, CellStore<A>& cells,
         Pairing<A>& pairing)
      : tables_(tables), weights_(weights), cells_(cells), pairing_(pairing) {}

  // The steps are of one variant, and have no empty operand.
  void join(std::span<const CellStep> steps, Cell& head) {
    const Variant& variant = tables_.variants()[steps[0].variant];
    Target target{variant.table, weights_[steps[0].variant].data(), head.values,
                  cells_.upcoming(variant.head.relation)};
    if (variant.vector.relation == tables_.unit()) return project(steps, variant, target, head);
    pairing_.pair(steps, head.exponent, target);
  }

 private:
  using Share = typename Pairing<A>::Share;

  struct Target {
    const Table& table;
    const Value* weights;
    Value* head;
    std::span<const Value> next_cell;
    std::size_t fetched = 0;

    void alone(std::uint32_t group, const Share& share, const Value* vector) const {
      add_rows(group, share.scalar, vector, table.vector_slots);
    }
    void summed(std::uint32_t group, std::span<const Share> /*shares*/,
                std::span<const kernels::ScaledRow> /*vectors*/, const Value* sums) const {
      add_rows(group, A::one(), sums, table.pairs);
    }
    // The next cell's memory is far away, and there is time to fetch it while this one fills.
    void between(std::size_t groups) {
      const std::size_t share = std::min(next_cell.size() / groups, 32 * lane_block);
      const std::size_t end = std::min(next_cell.size(), fetched + share);
      for (; fetched < end; fetched += lane_block) __builtin_prefetch(&next_cell[fetched], 1, 2);
    }

    // For each row of a group: head[its head] += its weight * scale * values[places[row]].
    void add_rows(std::uint32_t group, const Value& scale, const Value* values,
                  const std::vector<std::uint32_t>& places) const {
      const Slot* const heads = table.heads.data();
      const std::uint32_t* const from = places.data();
      const Value* const row_weights = weights;
      Value* const out = head;
      const Value factor = scale;
      const std::size_t end = table.groups[group].end_row;
#pragma GCC unroll 4
      for (std::size_t row = table.groups[group].first_row; row < end; ++row) {
        const Value& value = values[from[row]];
        if (!A::lanes && value == A::zero()) continue;
        out[heads[row]] =
            A::plus(out[heads[row]], A::times(A::times(row_weights[row], factor), value));
      }
    }
  };

  Value scale_of(const CellStep& step, const Cell& head) const {
    return A::power_of_two(cells_.exponent(step) - head.exponent);
  }

  // The steps of a rule with one operand, or none.
  void project(std::span<const CellStep> steps, const Variant& variant, const Target& target,
               const Cell& head) {
    const Value one = A::one();
    const auto add = [&](const Value* values, const Value& scale) {
      for (std::uint32_t group = 0; group < variant.table.groups.size(); ++group) {
        const Value& value = values[variant.table.groups[group].scalar];
        if (value == A::zero()) continue;
        target.add_rows(group, A::times(variant.scalar.truth ? one : value, scale), &one,
                        variant.table.vector_slots);
      }
    };
    if constexpr (A::lanes) {
      // Summing whole cells first forgets how many of them made a condition hold.
      const std::size_t length = cells_.length(variant.scalar.relation);
      if (steps.size() > 1 && variant.table.groups.size() * lane_block > length &&
          (!variant.scalar.truth || tables_.relations()[variant.head.relation].truth_only)) {
        rows_.clear();
        for (const CellStep& step : steps) {
          rows_.push_back({scale_of(step, head), cells_[step.scalar].values});
        }
        sums_.resize(std::max(sums_.size(), length));
        A::combine(rows_, length, sums_.data());
        return add(sums_.data(), one);
      }
    }
    for (const CellStep& step : steps) add(cells_[step.scalar].values, scale_of(step, head));
  }

  const Tables& tables_;
  const RowWeights<Value>& weights_;
  CellStore<A>& cells_;
  Pairing<A>& pairing_;
  std::vector<kernels::ScaledRow> rows_;
  AlignedVector<Value> sums_;
};

}  // namespace ponens::engine
