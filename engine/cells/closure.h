// Closes a component of cells under its inner steps, by the schedule for its kind.
#pragma once

#include <vector>

#include "engine/cells/inner_steps.h"

namespace ponens::engine {

template <class A>
class Closure {
 public:
  using Value = typename A::Value;

  Closure(const Tables& tables, const RowWeights<Value>& weights, CellStore<A>& cells)
      : cells_(cells), steps_(tables, weights, cells) {}

  // The cells hold what their other steps gave, which is something for at least one of them.
  void close(const Component& component) {
    auto& kind = steps_.kind_of(component);
    const Schedule& schedule = kind.schedule;
    open_empty_cells(component);
    if (!schedule.spread_starts.empty()) {
      for (std::size_t index = 0; index < component.cells.size(); ++index) {
        cells_.note_truths(cells_[component.cells[index]], component.relations[index]);
      }
    }
    steps_.bind(component);
    if (!schedule.spread_starts.empty()) spread(component, schedule);

    std::size_t done = 0;
    for (std::size_t index = 0; index < schedule.cycles.size(); ++index) {
      const Schedule::Cycle& cycle = schedule.cycles[index];
      run(schedule, std::exchange(done, cycle.after_runs), cycle.after_runs);
      solve(component, cycle, kind.cycles[index]);
    }
    run(schedule, done, schedule.runs.size());
  }

 private:
  // Each takes its scale from the first step that can give it anything.
  void open_empty_cells(const Component& component) {
    for (bool opened = true; opened;) {
      opened = false;
      for (std::size_t index = 0; index < component.inner.size(); ++index) {
        const CellStep& step = component.inner[index];
        auto& head = cells_[component.cells[component.shapes[index].head]];
        if (head.values != nullptr || !cells_.has_operands(step)) continue;
        head.values = cells_.zeros(component.relations[component.shapes[index].head]);
        head.exponent = cells_.exponent(step);
        opened = true;
      }
    }
    for (std::size_t index = 0; index < component.cells.size(); ++index) {
      auto& cell = cells_[component.cells[index]];
      if (cell.values == nullptr) cell.values = cells_.zeros(component.relations[index]);
    }
  }

  // Finds all slots that hold, without their weights.
  void spread(const Component& component, const Schedule& schedule) {
    const auto truths = [&](std::uint32_t cell) { return cells_[component.cells[cell]].truths; };
    for (std::uint32_t cell = 0; cell < component.cells.size(); ++cell) {
      const std::uint32_t start = schedule.cell_starts[cell];
      const Value* holds = truths(cell);
      for (Slot slot = 0; start + slot < schedule.cell_starts[cell + 1]; ++slot) {
        if (!(holds[slot] == A::zero())) pending_.push_back(start + slot);
      }
    }
    while (!pending_.empty()) {
      const std::uint32_t node = pending_.back();
      pending_.pop_back();
      for (auto at = schedule.spread_starts[node]; at < schedule.spread_starts[node + 1]; ++at) {
        const Schedule::Run& run = schedule.spread[at];
        if (steps_[run.step].head == nullptr) continue;
        const InnerStep& shape = component.shapes[run.step];
        const std::uint32_t side = 1 - run.side;
        const Value* other = shape.operands[side] == InnerStep::outside
                                 ? steps_[run.step].operands[side]
                                 : truths(shape.operands[side]);
        Value* head = truths(shape.head);
        for (std::uint32_t index = run.first_link; index < run.end_link; ++index) {
          const Schedule::Link& link = schedule.links[index];
          if (other[link.other] == A::zero() || !(head[link.head] == A::zero())) continue;
          head[link.head] = A::one();
          pending_.push_back(schedule.cell_starts[shape.head] + link.head);
        }
      }
    }
  }

  void run(const Schedule& schedule, std::size_t first, std::size_t end) {
    for (const Schedule::Run& run : std::span(schedule.runs).subspan(first, end - first)) {
      const auto& step = steps_[run.step];
      if (step.head == nullptr) continue;
      const Value* const own = step.operands[run.side];
      const auto links =
          std::span(schedule.links).subspan(run.first_link, run.end_link - run.first_link);
      if (run.alike && own[links[0].own] == A::zero()) continue;
      const Value* const other = step.operands[1 - run.side];
      const Value* const weights = step.weights;
      const Value scale = step.scale;
      Slot head = links[0].head;
      Value sum = step.head[head];
      for (const Schedule::Link& link : links) {
        if (!A::lanes && (own[link.own] == A::zero() || other[link.other] == A::zero())) continue;
        if (link.head != head) {
          step.head[std::exchange(head, link.head)] = sum;
          sum = step.head[head];
        }
        sum = A::plus(sum, A::times(A::times(own[link.own], scale),
                                    A::times(weights[link.row], other[link.other])));
      }
      step.head[head] = sum;
    }
  }

  void solve(const Component& component, const Schedule::Cycle& cycle, SlotCycle<A>& solver) {
    const auto place = [&](std::size_t member) -> Value& {
      return cells_[component.cells[cycle.members[member].first]]
          .values[cycle.members[member].second];
    };
    values_.clear();
    for (std::size_t member = 0; member < cycle.members.size(); ++member)
      values_.push_back(place(member));
    if (absl::c_all_of(values_, [](const Value& value) { return value == A::zero(); })) return;

    coefficients_.assign(cycle.rows.size(), A::zero());
    for (std::size_t index = 0; index < cycle.rows.size(); ++index) {
      const Schedule::CyclicRow& row = cycle.rows[index];
      const auto& step = steps_[row.step];
      if (step.head == nullptr) continue;
      Value product = A::times(step.weights[row.row], step.scale);
      for (const std::size_t side : {0, 1}) {
        if (row.unknowns[side] == Schedule::CyclicRow::known) {
          product = A::times(product, step.operands[side][row.slots[side]]);
        }
      }
      coefficients_[index] = product;
    }
    solver.solve(cycle, coefficients_, values_);
    for (std::size_t member = 0; member < values_.size(); ++member) place(member) = values_[member];
  }

  CellStore<A>& cells_;
  InnerSteps<A> steps_;
  std::vector<std::uint32_t> pending_;
  std::vector<Value> values_;
  std::vector<Value> coefficients_;
};

}  // namespace ponens::engine
