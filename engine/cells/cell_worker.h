// One thread's part in filling the cells of an input: a component at a time.
#pragma once

#include <vector>

#include "absl/container/flat_hash_map.h"
#include "engine/cells/closure.h"
#include "engine/cells/crew.h"
#include "engine/cells/joiner.h"
#include "engine/cells/pruner.h"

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
class CellWorker {
 public:
  using SemiringValue = typename A::Semiring::Value;

  // What the workers on one input share.
  struct Job {
    const Seeds<SemiringValue>& seeds;
    const Beam& beam;
    Crew& crew;
    std::vector<std::uint32_t> uses_left;  // By cell, as the vector operand of a wide table.
  };

  CellWorker(const WeightedRows<A>& rows, CellStore<A>& cells)
      : tables_(rows.tables),
        cells_(cells),
        joiner_(rows, cells),
        closure_(tables_, rows.weights, cells),
        pruner_(rows, cells) {}

  void reset(const CellSpace& space) { joiner_.reset(space); }

  void fill(CellSpace& space, std::span<const CellId> members, Job& job) {
    if (members.size() == 1 && fill_given(members[0], space.relation_of(members[0]), job)) return;
    component_.assign(space, members);
    job.crew.await(component_.outer);
    job.crew.await(outside_operands());
    const bool spares = !may_be_brief(job);
    bool any = false;
    for (std::uint32_t index = 0; index < members.size(); ++index) {
      cells_.select_live(component_.outer_steps(index), live_);
      const auto found = job.seeds.find(members[index]);
      if (found == job.seeds.end() && live_.empty()) continue;
      any = true;
      add_outer(index, spares, found == job.seeds.end() ? nullptr : &found->second);
    }
    if (any && !component_.inner.empty()) closure_.close(component_);
    if constexpr (A::lanes) {
      if (any && job.beam.prunes()) pruner_.prune(component_, space, job.beam);
    }
    for (std::size_t index = 0; index < members.size(); ++index) {
      cells_.finish(cells_[members[index]], component_.relations[index]);
      job.crew.finish(members[index]);
    }
    count_uses(component_.inner, job);
    count_uses(component_.outer, job);
  }

 private:
  // Most cells of an input's predicate are empty, and the others hold one word.
  bool fill_given(CellId id, RelationId relation, Job& job) {
    if (tables_.relations()[relation].has_rules) return false;
    if (const auto found = job.seeds.find(id); found != job.seeds.end()) {
      const auto& seeds = found->second;
      if (seeds.size() > 1 || !(seeds[0].weight == A::Semiring::one())) return false;
      cells_.open_lone(cells_[id], relation, seeds[0].slot);
    }
    job.crew.finish(id);
    return true;
  }

  // A cell of the component has no brief slot yet, so a step that weighs one cannot give the first.
  bool may_be_brief(const Job& job) {
    const auto gives_brief = [&](const CellStep& step) {
      const Variant& variant = tables_.variants()[step.variant];
      return (variant.scalar.truth || cells_[step.scalar].has_brief) &&
             (variant.vector.truth || cells_[step.vector].has_brief);
    };
    const auto is_complement = [&](RelationId id) { return tables_.relations()[id].complement; };
    return std::ranges::any_of(component_.outer, gives_brief) ||
           std::ranges::any_of(component_.inner, gives_brief) ||
           std::ranges::any_of(component_.relations, is_complement) ||
           std::ranges::any_of(component_.cells, [&](CellId id) { return job.seeds.contains(id); });
  }

  // The inner steps, with the unit for each operand in the component.
  std::span<const CellStep> outside_operands() {
    live_ = component_.inner;
    for (std::size_t index = 0; index < live_.size(); ++index) {
      const auto [scalar, vector] = component_.shapes[index].operands;
      if (scalar != InnerStep::outside) live_[index].scalar = cells_.unit();
      if (vector != InnerStep::outside) live_[index].vector = cells_.unit();
    }
    return live_;
  }

  void count_uses(std::span<const CellStep> steps, Job& job) {
    if (!A::lanes) return;
    for_each_variant(steps, [&](std::span<const CellStep> alike) {
      if (!tables_.variants()[alike[0].variant].table.is_wide()) return;
      for (const CellStep& step : alike) {
        std::uint32_t& left = job.uses_left[step.vector];
        if ((job.crew.size() == 1 ? --left : __atomic_sub_fetch(&left, 1, __ATOMIC_ACQ_REL)) == 0) {
          joiner_.release(step.vector);
        }
      }
    });
  }

  void add_outer(std::uint32_t member, bool spares, const std::vector<Seed<SemiringValue>>* seeds) {
    auto& cell = cells_[component_.cells[member]];
    if (spares) {
      cells_.open_spared(cell, component_.relations[member]);
    } else {
      cell.values = cells_.zeros(component_.relations[member]);
    }
    cell.exponent = seeds != nullptr ? 0 : cells_.exponent(live_[0]);
    for (const CellStep& step : live_)
      cell.exponent = std::max(cell.exponent, cells_.exponent(step));
    for (std::size_t index = 0; seeds != nullptr && index < seeds->size(); ++index) {
      const auto& [slot, weight] = (*seeds)[index];
      const auto scaled = A::times(A::from_semiring(weight), A::power_of_two(-cell.exponent));
      cell.values[slot] = A::plus(cell.values[slot], scaled);
    }
    for_each_variant(live_, [&](std::span<const CellStep> steps) { joiner_.join(steps, cell); });
  }

  const Tables& tables_;
  CellStore<A>& cells_;
  Joiner<A> joiner_;
  Closure<A> closure_;
  Pruner<A> pruner_;
  Component component_;
  std::vector<CellStep> live_;
};

}  // namespace ponens::engine
