#include "engine/proofs/divergence.h"

#include <cmath>

#include "absl/algorithm/container.h"
#include "absl/container/flat_hash_map.h"
#include "engine/graphs/component_walk.h"
#include "engine/terms/term_order.h"

namespace ponens::engine {

// Among the infinite items, the first component to be complete has no infinite premise outside it.
Term divergent_item(Solution& solution, const TermStore& terms, Term item) {
  using Node = ComponentWalk::Node;
  std::vector<Term> items{item};
  absl::flat_hash_map<Term, Node> nodes{{item, 0}};
  const auto successors = [&](Node node, std::vector<Node>& out) {
    std::vector<Term> infinite;
    for (const Step& step : solution.steps(items[node], HUGE_VAL)) {
      for (const Term premise : step.premises) {
        if (solution.log_weight(premise) == HUGE_VAL) infinite.push_back(premise);
      }
    }
    absl::c_sort(infinite, TermOrder{terms});
    for (const Term premise : infinite) {
      const auto [entry, added] = nodes.try_emplace(premise, items.size());
      if (added) items.push_back(premise);
      out.push_back(entry->second);
    }
  };
  std::vector<Term> cycle;
  ComponentWalk().from(0, successors, [&](std::span<const Node> component) {
    for (const Node node : component) cycle.push_back(items[node]);
    return false;
  });
  return *absl::c_min_element(cycle, TermOrder{terms});
}

}  // namespace ponens::engine
