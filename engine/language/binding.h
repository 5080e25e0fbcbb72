// Which variables a literal needs before it can run. Once it has run, all of its own are bound.
//
// The checker and the planner both go by this, so a legal rule always has a plan, whatever the
// order of its body.
#pragma once

#include <span>
#include <vector>

#include "engine/language/syntax.h"

namespace ponens::engine {

class Bound {
 public:
  explicit Bound(std::span<const Variable> variables)
      : variables_(variables), bound_(variables.size()) {}

  [[nodiscard]] bool has(VariableId variable) const { return bound_[variable]; }
  [[nodiscard]] bool has(const Pattern& pattern) const;
  [[nodiscard]] bool can_run(const Literal& literal) const;

  void add(std::span<const VariableId> variables);
  // Runs whichever of the literals can run, until none is left that can. Returns the others.
  std::vector<const Literal*> run_all(std::vector<const Literal*> literals);

 private:
  std::span<const Variable> variables_;
  std::vector<bool> bound_;
};

}  // namespace ponens::engine
