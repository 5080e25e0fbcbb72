// The graph of which predicates are derived from which.
#pragma once

#include <span>
#include <vector>

#include "engine/language/syntax.h"

namespace ponens::engine {

class Dependencies {
 public:
  Dependencies(std::size_t predicate_count, std::span<const Rule> rules);

  // Whether each of the two is derived from the other.
  [[nodiscard]] bool recursive(PredicateId left, PredicateId right) const {
    return component_[left] == component_[right];
  }
  // For each predicate, the most negations on a path below it. A stratum is finished before the
  // next begins. Negation must not run through recursion.
  [[nodiscard]] std::vector<std::size_t> strata() const;
  // Widens a set of predicates by those that are derived from them, or that they are derived from.
  [[nodiscard]] std::vector<bool> with_dependents(std::vector<bool> set) const;
  [[nodiscard]] std::vector<bool> with_sources(std::vector<bool> set) const;

 private:
  struct Edge {
    PredicateId head;
    PredicateId source;
    bool negated;
  };
  [[nodiscard]] std::vector<bool> widen(std::vector<bool> set, bool upward) const;

  std::vector<Edge> edges_;  // By the component of the head, sources first.
  std::vector<std::size_t> component_;
};

}  // namespace ponens::engine
