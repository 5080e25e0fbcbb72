// Fills the cells of one input after another, component by component.
#pragma once

#include <deque>
#include <vector>

#include "engine/base/allowance.h"
#include "engine/cells/cell_worker.h"
#include "engine/cells/filled_cells.h"
#include "engine/cells/outside_pass.h"
#include "semirings/inside.h"

namespace ponens::engine {

template <class A>
class Filler final : public FilledCells {
 public:
  using S = typename A::Semiring;

  // As the semiring that was asked for writes a weight, where S only stands in for it.
  using Text = std::string (*)(const typename S::Value&);

  Filler(const WeightedRows<A>& rows, Text text) : rows_(rows), text_(text), cells_(rows.tables) {}

  // With lanes, it may throw BeyondLanes. A filler that has thrown is of no further use.
  void fill(CellSpace& space, const CellOrder& order, const Seeds<typename S::Value>& seeds,
            const Settings& settings) {
    space_ = &space;
    cells_.reset(space);
    logs_.clear();
    Crew crew(space, order);
    while (workers_.size() < crew.size()) workers_.emplace_back(rows_, cells_);
    for (std::size_t member = 0; member < crew.size(); ++member) workers_[member].reset(space);
    typename CellWorker<A>::Job job{seeds, settings.beam, crew, order.vector_uses};
    crew.run([&](std::size_t member, CellSpace& own, std::size_t first, std::size_t end) {
      const RangeWatch watch;
      for (std::size_t index = first; index < end; ++index) {
        workers_[member].fill(own, order.component(index), job);
        if (A::lanes && index % 32 != 0) continue;
        if (A::lanes) RangeWatch::check();
        poll();
      }
      if (A::lanes) RangeWatch::check();
    });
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

  bool has_brief(CellId cell) override { return cells_[cell].has_brief; }

  std::string weight_text(CellId cell, Slot slot) override {
    return text_(A::to_semiring(cells_[cell].values[slot], cells_[cell].exponent));
  }

  std::optional<double> entropy(CellId cell, Slot slot) override {
    return semirings::entropy_of<S>(
        A::to_semiring(cells_[cell].values[slot], cells_[cell].exponent));
  }

  std::optional<CellUses> uses(const CellOrder& order, const UsesWanted& wanted) override {
    if constexpr (has_outside) {
      if (!outside_)
        outside_ = std::make_unique<OutsidePass<A>>(rows_.tables, rows_.weights, cells_);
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

  const WeightedRows<A>& rows_;
  Text text_;
  CellSpace* space_ = nullptr;
  CellStore<A> cells_;
  std::deque<CellWorker<A>> workers_;
  std::conditional_t<has_outside, std::unique_ptr<OutsidePass<A>>, std::nullptr_t> outside_{};
  absl::flat_hash_map<CellId, std::vector<double>> logs_;
};

}  // namespace ponens::engine
