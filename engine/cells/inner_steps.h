// What both directions need to run a component's inner steps: the schedule for its kind, and where
// each step's values are.
#pragma once

#include <memory>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "engine/cells/cell_store.h"
#include "engine/cells/component.h"
#include "engine/cells/slot_cycle.h"

namespace ponens::engine {

template <class A>
class InnerSteps {
 public:
  using Value = typename A::Value;

  struct Kind {
    Schedule schedule;
    std::vector<SlotCycle<A>> cycles;
  };
  // It has no `head` if that or an operand is empty.
  struct Bound {
    Value* head = nullptr;
    std::array<const Value*, 2> operands{};
    const Value* weights = nullptr;
    Value scale{};
  };

  InnerSteps(const Tables& tables, const RowWeights<Value>& weights, CellStore<A>& cells)
      : tables_(tables), weights_(weights), cells_(cells) {}

  Kind& kind_of(const Component& component) {
    const auto found = kinds_.find(component.shapes);
    if (found != kinds_.end()) return *found->second;
    // Kinds that grow with the input are not worth keeping.
    constexpr std::size_t most_links = 4'000'000;
    if (kept_links_ > most_links) {
      kinds_.clear();
      kept_links_ = 0;
    }
    auto kind =
        std::make_unique<Kind>(Kind{Schedule(tables_, component.relations, component.shapes)});
    kind->cycles.resize(kind->schedule.cycles.size());
    kept_links_ += kind->schedule.links.size() + component.shapes.size();
    return *(kinds_[component.shapes] = std::move(kind));
  }

  void bind(const Component& component) {
    steps_.assign(component.inner.size(), {});
    for (std::size_t index = 0; index < steps_.size(); ++index) {
      const CellStep& step = component.inner[index];

      const Variant& variant = tables_.variants()[step.variant];
      const auto& head = cells_[component.cells[component.shapes[index].head]];
      if (head.values == nullptr || !cells_.has_operands(step)) continue;
      steps_[index] = {
          head.values,
          {cells_.read(step.scalar, variant.scalar), cells_.read(step.vector, variant.vector)},
          weights_[step.variant].data(),
          A::power_of_two(cells_.exponent(step) - head.exponent)};
    }
  }

  const Bound& operator[](std::size_t step) const { return steps_[step]; }

 private:
  const Tables& tables_;
  const RowWeights<Value>& weights_;
  CellStore<A>& cells_;
  absl::flat_hash_map<std::vector<InnerStep>, std::unique_ptr<Kind>> kinds_;
  std::size_t kept_links_ = 0;
  std::vector<Bound> steps_;
};

}  // namespace ponens::engine
