// Adds to a cell what its steps derive from finished cells. This is the inner loop of the tables;
// engine/tables/table.h has the idea.
#pragma once

#include <vector>

#include "engine/cells/cell_store.h"

namespace ponens::engine {

// By variant and row.
template <class Value>
using RowWeights = std::vector<std::vector<Value>>;

// Brings an array into the cache in some number of instalments.
class Prefetcher {
 public:
  Prefetcher(std::span<const double> array, std::size_t instalments)
      : array_(array), share_(array.size() / (instalments + 1) + 1) {}

  void advance() {
    constexpr std::size_t most = 32 * lane_block;
    const std::size_t end = std::min(array_.size(), done_ + std::min(share_, most));
    for (; done_ < end; done_ += lane_block) __builtin_prefetch(&array_[done_], 1, 2);
  }

 private:
  std::span<const double> array_;
  std::size_t share_;
  std::size_t done_ = 0;
};

template <class A>
class Joiner {
 public:
  using Value = typename A::Value;
  using Cell = typename CellStore<A>::Cell;

  Joiner(const Tables& tables, const RowWeights<Value>& weights, CellStore<A>& cells)
      : tables_(tables), weights_(weights), cells_(cells) {}

  void reset(const CellSpace& space) {
    newest_view_.assign(space.size(), none);
    views_.clear();
    actives_.clear();
    layouts_.give_back_all();
    states_.give_back_all();
    for (auto& bucket : buckets_) bucket.clear();
    touched_.clear();
  }

  // The steps are of one variant, and have no empty operand.
  void join(std::span<const CellStep> steps, Cell& head) {
    const std::uint32_t id = steps[0].variant;
    const Variant& variant = tables_.variants()[id];
    const Target target{variant.table, weights_[id].data(), head.values};
    if (variant.vector.relation == tables_.unit()) return project(steps, variant, target, head);

    buckets_.resize(std::max(buckets_.size(), variant.table.groups.size()));
    sources_.clear();
    for (const CellStep& step : steps) {
      const Value scale = scale_of(step, head);
      const Value* vector = cells_.read(step.vector, variant.vector);
      for (const auto& [group, value] : actives(step.scalar, id)) {
        if (!A::lanes || variant.table.groups[group].pair_count == 0) {
          target.add_rows(group, A::times(value, scale), vector, variant.table.vector_slots);
          continue;
        }
        if (buckets_[group].empty()) touched_.push_back(group);
        buckets_[group].push_back(
            {static_cast<std::uint32_t>(sources_.size()), A::times(value, scale)});
      }
      sources_.push_back({step.vector, vector});
    }
    if constexpr (A::lanes) {
      rows_.resize(steps.size());
      // The next cell's memory is far away, and there is time to fetch it while this one fills.
      Prefetcher next_cell(cells_.upcoming(variant.head.relation), touched_.size());
      for (const std::uint32_t group : touched_) {
        next_cell.advance();
        join_group(id, group, target);
        buckets_[group].clear();
      }
      touched_.clear();
    }
  }

  // Call when a cell has been a vector operand for the last time.
  void release(CellId cell) {
    for (std::uint32_t at = newest_view_[cell]; at != none; at = views_[at].older) {
      View& view = views_[at];
      if (view.layout == nullptr) continue;
      layouts_.give_back(view.variant, std::exchange(view.layout, nullptr));
      states_.give_back(view.variant, view.states);
    }
  }

 private:
  static constexpr std::uint32_t none = ~0U;

  struct Target {
    const Table& table;
    const Value* weights;
    Value* head;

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

  struct Weighted {
    std::uint32_t index;
    Value value;
  };
  enum class GroupState : std::uint8_t { unknown, empty, laid_out };

  // What one variant has worked out about one cell, and keeps for the cell's other steps.
  struct View {
    std::uint32_t variant;
    std::uint32_t older;  // The cell's next view.
    // As the scalar operand: where `actives_` has the groups that it is not zero for.
    std::size_t first_active = 1;
    std::size_t end_active = 0;
    // As the vector operand: its values in the order of the pairs, laid out group by group.
    Value* layout = nullptr;
    GroupState* states = nullptr;
  };
  struct Source {
    CellId cell;
    const Value* values;
    Value* layout = nullptr;
    GroupState* states = nullptr;
  };

  Value scale_of(const CellStep& step, const Cell& head) const {
    return A::power_of_two(cells_.exponent(step) - head.exponent);
  }

  View& view(CellId cell, std::uint32_t variant) {
    for (std::uint32_t at = newest_view_[cell]; at != none; at = views_[at].older) {
      if (views_[at].variant == variant) return views_[at];
    }
    views_.push_back({variant, std::exchange(newest_view_[cell], views_.size())});
    return views_.back();
  }

  std::span<const Weighted> actives(CellId cell, std::uint32_t id) {
    View& known = view(cell, id);
    if (known.first_active > known.end_active) {
      const Variant& variant = tables_.variants()[id];
      const Value* values = cells_[cell].values;
      known.first_active = actives_.size();
      for (std::uint32_t group = 0; group < variant.table.groups.size(); ++group) {
        const Value& value = values[variant.table.groups[group].scalar];
        if (!(value == A::zero()))
          actives_.push_back({group, variant.scalar.truth ? A::one() : value});
      }
      known.end_active = actives_.size();
    }
    return std::span(actives_).subspan(known.first_active, known.end_active - known.first_active);
  }

  void find_layout(Source& source, std::uint32_t id) {
    const Table& table = tables_.variants()[id].table;
    View& known = view(source.cell, id);
    if (known.layout == nullptr) {
      known.layout = layouts_.take(id, table.pair_slots.size());
      known.states = states_.take(id, table.groups.size());
      std::fill_n(known.states, table.groups.size(), GroupState::unknown);
    }
    source.layout = known.layout;
    source.states = known.states;
  }

  void join_group(std::uint32_t id, std::uint32_t group, const Target& target) {
    const std::vector<Weighted>& bucket = buckets_[group];
    if (bucket.size() == 1) {
      const Value* values = sources_[bucket[0].index].values;
      return target.add_rows(group, bucket[0].value, values, target.table.vector_slots);
    }
    const Table::Group& span = target.table.groups[group];
    std::size_t count = 0;
    for (const auto& [index, scale] : bucket) {
      Source& source = sources_[index];
      if (source.layout == nullptr) find_layout(source, id);
      Value* const part = source.layout + span.first_pair;
      GroupState& state = source.states[group];
      if (state == GroupState::unknown) {
        const Slot* slots = target.table.pair_slots.data() + span.first_pair;
        const bool any = kernels::gather(source.values, slots, span.pair_count, A::zero(), part);
        state = any ? GroupState::laid_out : GroupState::empty;
      }
      rows_[count] = {scale, part};
      count += state == GroupState::laid_out ? 1 : 0;
    }
    if (count > 0)
      target.add_rows(group, A::one(), combined(count, span.pair_count), target.table.pairs);
  }

  const Value* combined(std::size_t row_count, std::size_t length) {
    sums_.resize(std::max(sums_.size(), length));
    A::combine(std::span(rows_).first(row_count), length, sums_.data());
    return sums_.data();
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
        return add(combined(rows_.size(), length), one);
      }
    }
    for (const CellStep& step : steps) add(cells_[step.scalar].values, scale_of(step, head));
  }

  const Tables& tables_;
  const RowWeights<Value>& weights_;
  CellStore<A>& cells_;

  std::vector<std::uint32_t> newest_view_;  // By cell.
  std::vector<View> views_;
  std::vector<Weighted> actives_;  // Groups, with the scalar operand's value.
  ArrayPool<Value> layouts_;
  ArrayPool<GroupState> states_;

  std::vector<Source> sources_;
  std::vector<std::vector<Weighted>> buckets_;  // For each group, sources with their scalars.
  std::vector<std::uint32_t> touched_;
  std::vector<kernels::ScaledRow> rows_;
  AlignedVector<Value> sums_;
};

}  // namespace ponens::engine
