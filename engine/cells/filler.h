// Fills the cells of one input after another, component by component.
#pragma once

#include <vector>

#include "absl/container/flat_hash_map.h"
#include "engine/cells/cell_order.h"
#include "engine/cells/closure.h"
#include "engine/cells/filled_cells.h"
#include "engine/cells/joiner.h"
#include "engine/cells/outside_pass.h"
#include "semirings/inside.h"

namespace ponens::engine {

// What a fact of the input adds to a slot.
template <class Value>
struct Seed {
  Slot slot;
  Value weight;
};
template <class Value>
using Seeds = absl::flat_hash_map<CellId, std::vector<Seed<Value>>>;

template <class A>
class Filler final : public FilledCells {
 public:
  using S = typename A::Semiring;
  using Value = typename A::Value;

  Filler(const Tables& tables, const RowWeights<Value>& weights)
      : tables_(tables),
        weights_(weights),
        cells_(tables),
        pairing_(tables, cells_),
        joiner_(tables, weights, cells_, pairing_),
        closure_(tables, weights, cells_) {}

  // With lanes, it may throw BeyondLanes.
  void fill(CellSpace& space, const CellOrder& order, const Seeds<typename S::Value>& seeds) {
    space_ = &space;
    cells_.reset(space);
    pairing_.reset(space);
    logs_.clear();
    uses_left_ = order.vector_uses;
    const RangeWatch watch;
    for (std::size_t index = 0; index < order.component_count(); ++index) {
      fill_component(order.component(index), seeds);
      if (A::lanes && index % 256 == 0) RangeWatch::check();
    }
    if (A::lanes) RangeWatch::check();
  }

  const double* logs(CellId id) override {
    const auto& cell = cells_[id];
    if constexpr (A::lanes && !A::scaled) {
      return cell.values;
    } else {
      if (cell.values == nullptr) return nullptr;
      std::vector<double>& known = logs_[id];
      for (Slot slot = known.size(); slot < cells_.length(space_->relation_of(id)); ++slot) {
        known.push_back(S::log(A::to_semiring(cell.values[slot], cell.exponent)));
      }
      return known.data();
    }
  }

  std::string weight_text(CellId cell, Slot slot) override {
    return S::text(A::to_semiring(cells_[cell].values[slot], cells_[cell].exponent));
  }

  std::optional<double> entropy(CellId cell, Slot slot) override {
    return semirings::entropy_of<S>(
        A::to_semiring(cells_[cell].values[slot], cells_[cell].exponent));
  }

  std::optional<CellUses> uses(const CellOrder& order, const UsesWanted& wanted) override {
    if constexpr (has_outside) {
      if (!outside_)
        outside_ = std::make_unique<OutsidePass<A>>(tables_, weights_, cells_, pairing_);
      try {
        return outside_->run(*space_, order, wanted);
      } catch (const BeyondLanes&) {
        return {};
      }
    }
    throw std::logic_error("outside weights need the inside semiring");
  }

 private:
  // Only sums of real numbers can be shared out backward.
  static constexpr bool has_outside = std::is_same_v<S, semirings::Inside>;

  void fill_component(std::span<const CellId> members, const Seeds<typename S::Value>& seeds) {
    component_.assign(*space_, members);
    bool any = false;
    for (std::uint32_t index = 0; index < members.size(); ++index) {
      cells_.select_live(component_.outer_steps(index), live_);
      const auto found = seeds.find(members[index]);
      if (found == seeds.end() && live_.empty()) continue;
      any = true;
      add_outer(index, found == seeds.end() ? nullptr : &found->second);
    }
    if (any && !component_.inner.empty()) closure_.close(component_);
    for (std::size_t index = 0; index < members.size(); ++index) {
      cells_.finish(cells_[members[index]], component_.relations[index]);
    }
    count_uses(component_.inner);
    count_uses(component_.outer);
  }

  void count_uses(std::span<const CellStep> steps) {
    for (const CellStep& step : steps) {
      if (tables_.variants()[step.variant].table.is_wide() && --uses_left_[step.vector] == 0) {
        pairing_.release(step.vector);
      }
    }
  }

  void add_outer(std::uint32_t member, const std::vector<Seed<typename S::Value>>* seeds) {
    auto& cell = cells_[component_.cells[member]];
    cell.values = cells_.zeros(component_.relations[member]);
    cell.exponent = seeds != nullptr ? 0 : cells_.exponent(live_[0]);
    for (const CellStep& step : live_)
      cell.exponent = std::max(cell.exponent, cells_.exponent(step));
    for (std::size_t index = 0; seeds != nullptr && index < seeds->size(); ++index) {
      const auto& [slot, weight] = (*seeds)[index];
      const Value scaled = A::times(A::from_semiring(weight), A::power_of_two(-cell.exponent));
      cell.values[slot] = A::plus(cell.values[slot], scaled);
    }
    for_each_variant(live_, [&](std::span<const CellStep> steps) { joiner_.join(steps, cell); });
  }

  const Tables& tables_;
  const RowWeights<Value>& weights_;
  CellSpace* space_ = nullptr;
  CellStore<A> cells_;
  Pairing<A> pairing_;
  Joiner<A> joiner_;
  Closure<A> closure_;
  std::conditional_t<has_outside, std::unique_ptr<OutsidePass<A>>, std::nullptr_t> outside_{};
  absl::flat_hash_map<CellId, std::vector<double>> logs_;

  Component component_;
  std::vector<CellStep> live_;
  std::vector<std::uint32_t> uses_left_;
};

}  // namespace ponens::engine
