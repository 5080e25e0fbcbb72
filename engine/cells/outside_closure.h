// Runs the schedule of a component backward.
#pragma once

#include <vector>

#include "engine/cells/inner_steps.h"
#include "engine/cells/outside_cells.h"

namespace ponens::engine {

template <class A>
class OutsideClosure {
 public:
  using Value = typename A::Value;

  OutsideClosure(const Tables& tables, const RowWeights<Value>& weights, CellStore<A>& cells,
                 OutsideCells<A>& outside)
      : tables_(tables), steps_(tables, weights, cells), outside_(outside) {}

  // The members have all the outside weight that later cells give them.
  void close(const Component& component) {
    auto& kind = steps_.kind_of(component);
    bind(component);
    const Schedule& schedule = kind.schedule;
    std::size_t cycles = schedule.cycles.size();
    for (std::size_t runs = schedule.runs.size();; --runs) {
      for (; cycles > 0 && schedule.cycles[cycles - 1].after_runs == runs; --cycles) {
        solve(component, schedule.cycles[cycles - 1], kind.cycles[cycles - 1]);
      }
      if (runs == 0) return;
      run(schedule, schedule.runs[runs - 1]);
    }
  }

 private:
  using CyclicRow = Schedule::CyclicRow;

  // The outside weights of an inner step's cells.
  struct Outside {
    const Value* head = nullptr;
    std::array<Value*, 2> operands{};
    Value* rows = nullptr;
  };

  void bind(const Component& component) {
    steps_.bind(component);
    for (std::size_t index = 0; index < component.cells.size(); ++index) {
      outside_.open(component.cells[index], component.relations[index]);
    }
    outsides_.assign(component.inner.size(), {});
    for (std::size_t index = 0; index < outsides_.size(); ++index) {
      if (steps_[index].head == nullptr) continue;
      const CellStep& step = component.inner[index];
      const Variant& variant = tables_.variants()[step.variant];
      outsides_[index] = {outside_.find(component.cells[component.shapes[index].head]),
                          {outside_.of_operand(step.scalar, variant.scalar),
                           outside_.of_operand(step.vector, variant.vector)},
                          outside_.rows(step.variant)};
    }
  }

  void run(const Schedule& schedule, const Schedule::Run& run) {
    const auto step = steps_[run.step];
    if (step.head == nullptr) return;
    const Outside outside = outsides_[run.step];
    const Value* const own = step.operands[run.side];
    const Value* const other = step.operands[1 - run.side];
    Value* const own_outside = outside.operands[run.side];
    Value* const other_outside = outside.operands[1 - run.side];
    const auto links =
        std::span(schedule.links).subspan(run.first_link, run.end_link - run.first_link);
    if (run.alike && own[links[0].own] == A::zero()) return;
    for (const Schedule::Link& link : links) {
      const Value above = A::times(outside.head[link.head], step.scale);
      if (above == A::zero()) continue;
      const Value weighted = A::times(above, step.weights[link.row]);
      add_to<A>(outside.rows[link.row], above, A::times(own[link.own], other[link.other]));
      if (own_outside != nullptr) add_to<A>(own_outside[link.own], weighted, other[link.other]);
      if (other_outside != nullptr) add_to<A>(other_outside[link.other], weighted, own[link.own]);
    }
  }

  // Backward a cycle is linear, with the transpose of its derivative for a matrix.
  void solve(const Component& component, const Schedule::Cycle& cycle, SlotCycle<A>& solver) {
    const auto place = [&](std::size_t member) -> Value& {
      return outside_.find(
          component.cells[cycle.members[member].first])[cycle.members[member].second];
    };
    values_.clear();
    for (std::size_t member = 0; member < cycle.members.size(); ++member)
      values_.push_back(place(member));
    if (absl::c_all_of(values_, [](const Value& value) { return value == A::zero(); })) return;

    transposed_.rows.clear();
    coefficients_.clear();
    for (const CyclicRow& row : cycle.rows) {
      for (const std::size_t side : {0, 1}) {
        if (row.unknowns[side] == CyclicRow::known) continue;
        transposed_.rows.push_back(
            {.head = row.unknowns[side], .unknowns = {row.head, CyclicRow::known}});
        coefficients_.push_back(slope(row, side));
      }
    }
    solver.solve(transposed_, coefficients_, values_);
    for (std::size_t member = 0; member < values_.size(); ++member) place(member) = values_[member];

    for (const CyclicRow& row : cycle.rows) {
      const auto& step = steps_[row.step];
      if (step.head == nullptr) continue;
      const Outside& outside = outsides_[row.step];
      add_to<A>(outside.rows[row.row], A::times(values_[row.head], step.scale),
                A::times(step.operands[0][row.slots[0]], step.operands[1][row.slots[1]]));
      for (const std::size_t side : {0, 1}) {
        if (row.unknowns[side] != CyclicRow::known || outside.operands[side] == nullptr) continue;
        add_to<A>(outside.operands[side][row.slots[side]], values_[row.head], slope(row, side));
      }
    }
  }

  // A row's product without one of its operands.
  [[nodiscard]] Value slope(const CyclicRow& row, std::size_t side) const {
    const auto& step = steps_[row.step];
    if (step.head == nullptr) return A::zero();
    return A::times(A::times(step.weights[row.row], step.scale),
                    step.operands[1 - side][row.slots[1 - side]]);
  }

  const Tables& tables_;
  InnerSteps<A> steps_;
  OutsideCells<A>& outside_;
  std::vector<Outside> outsides_;
  Schedule::Cycle transposed_{};
  std::vector<Value> values_;
  std::vector<Value> coefficients_;
};

}  // namespace ponens::engine
