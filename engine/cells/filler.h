// Fills the cells of one input after another, component by component.
#pragma once

#include <vector>

#include "absl/container/flat_hash_map.h"
#include "engine/cells/cell_order.h"
#include "engine/cells/closure.h"
#include "engine/cells/filled_cells.h"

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
      : cells_(tables), joiner_(tables, weights, cells_), closure_(tables, weights, cells_) {}

  // With lanes, it may throw BeyondLanes.
  void fill(CellSpace& space, const CellOrder& order, const Seeds<typename S::Value>& seeds) {
    space_ = &space;
    cells_.reset(space);
    joiner_.reset(space);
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

 private:
  void fill_component(std::span<const CellId> members, const Seeds<typename S::Value>& seeds) {
    component_.cells = members;
    component_.relations.clear();
    component_.shapes.clear();
    component_.steps.clear();
    bool any = false;
    for (std::uint32_t index = 0; index < members.size(); ++index) {
      component_.relations.push_back(space_->relation_of(members[index]));
      sort_steps(index);
      const auto found = seeds.find(members[index]);
      if (found == seeds.end() && outer_.empty()) continue;
      any = true;
      add_outer(index, found == seeds.end() ? nullptr : &found->second);
    }
    if (any && !component_.steps.empty()) closure_.close(component_);
    for (std::size_t index = 0; index < members.size(); ++index) {
      cells_.finish(cells_[members[index]], component_.relations[index]);
    }
    for (const CellId cell : used_up_) joiner_.release(cell);
    used_up_.clear();
  }

  // Puts a member's inner steps in the component, and those of the rest that can fire in `outer_`.
  void sort_steps(std::uint32_t member) {
    const std::span<const CellId> members = component_.cells;
    const auto place = [&](CellId cell) {
      if (cell < members.front() || cell > members.back()) return InnerStep::outside;
      const auto found = std::lower_bound(members.begin(), members.end(), cell);
      return *found == cell ? static_cast<std::uint32_t>(found - members.begin())
                            : InnerStep::outside;
    };
    space_->steps(members[member], outer_);
    std::erase_if(outer_, [&](const CellStep& step) {
      if (space_->tables().variants()[step.variant].table.is_wide() &&
          --uses_left_[step.vector] == 0) {
        used_up_.push_back(step.vector);
      }
      const std::array places{place(step.scalar), place(step.vector)};
      if (places[0] == InnerStep::outside && places[1] == InnerStep::outside) {
        return !cells_.has_operands(step);
      }
      component_.shapes.push_back({step.variant, member, places});
      component_.steps.push_back(step);
      return true;
    });
  }

  void add_outer(std::uint32_t member, const std::vector<Seed<typename S::Value>>* seeds) {
    auto& cell = cells_[component_.cells[member]];
    cell.values = cells_.zeros(component_.relations[member]);
    cell.exponent = seeds != nullptr ? 0 : cells_.exponent(outer_[0]);
    for (const CellStep& step : outer_)
      cell.exponent = std::max(cell.exponent, cells_.exponent(step));
    for (std::size_t index = 0; seeds != nullptr && index < seeds->size(); ++index) {
      const auto& [slot, weight] = (*seeds)[index];
      const Value scaled = A::times(A::from_semiring(weight), A::power_of_two(-cell.exponent));
      cell.values[slot] = A::plus(cell.values[slot], scaled);
    }
    for (auto first = outer_.begin(); first != outer_.end();) {
      const auto end = std::find_if(first, outer_.end(), [&](const CellStep& step) {
        return step.variant != first->variant;
      });
      joiner_.join({first, end}, cell);
      first = end;
    }
  }

  CellSpace* space_ = nullptr;
  CellStore<A> cells_;
  Joiner<A> joiner_;
  Closure<A> closure_;
  absl::flat_hash_map<CellId, std::vector<double>> logs_;

  Component component_;
  std::vector<CellStep> outer_;
  std::vector<std::uint32_t> uses_left_;
  std::vector<CellId> used_up_;
};

}  // namespace ponens::engine
