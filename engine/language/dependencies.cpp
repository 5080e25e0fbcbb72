#include "engine/language/dependencies.h"

#include <algorithm>

#include "engine/graphs/components.h"

namespace ponens::engine {

Dependencies::Dependencies(std::size_t predicate_count, std::span<const Rule> rules) {
  std::vector<Arc> arcs;
  for (const Rule& rule : rules) {
    for (const Literal* literal : rule.body()) {
      if (!literal->is_item()) continue;
      edges_.push_back({rule.head.predicate, literal->predicate, literal->negated});
      arcs.emplace_back(rule.head.predicate, literal->predicate);
    }
  }
  component_ = components(predicate_count, arcs);
  std::sort(edges_.begin(), edges_.end(), [&](const Edge& left, const Edge& right) {
    return component_[left.head] < component_[right.head];
  });
}

std::vector<std::size_t> Dependencies::strata() const {
  std::vector<std::size_t> of_component(component_.size());
  for (const Edge& edge : edges_) {
    std::size_t& stratum = of_component[component_[edge.head]];
    stratum = std::max(stratum, of_component[component_[edge.source]] + (edge.negated ? 1 : 0));
  }
  std::vector<std::size_t> result;
  result.reserve(component_.size());
  for (const std::size_t component : component_) result.push_back(of_component[component]);
  return result;
}

std::vector<bool> Dependencies::widen(std::vector<bool> set, bool upward) const {
  std::vector<bool> has(component_.size());
  for (std::size_t predicate = 0; predicate < set.size(); ++predicate) {
    if (set[predicate]) has[component_[predicate]] = true;
  }
  for (std::size_t index = 0; index < edges_.size(); ++index) {
    const Edge& edge = edges_[upward ? index : edges_.size() - 1 - index];
    if (has[component_[upward ? edge.source : edge.head]]) {
      has[component_[upward ? edge.head : edge.source]] = true;
    }
  }
  for (std::size_t predicate = 0; predicate < set.size(); ++predicate) {
    set[predicate] = has[component_[predicate]];
  }
  return set;
}

std::vector<bool> Dependencies::with_dependents(std::vector<bool> set) const {
  return widen(std::move(set), true);
}

std::vector<bool> Dependencies::with_sources(std::vector<bool> set) const {
  return widen(std::move(set), false);
}

}  // namespace ponens::engine
