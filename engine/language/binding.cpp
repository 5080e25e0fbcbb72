#include "engine/language/binding.h"

#include "absl/algorithm/container.h"

namespace ponens::engine {

bool Bound::has(const Pattern& pattern) const {
  if (pattern.is_variable()) return has(pattern.value);
  return absl::c_all_of(pattern.arguments, [&](const Pattern& part) { return has(part); });
}

bool Bound::can_run(const Literal& literal) const {
  if (literal.negated) {
    for (const VariableId variable : variables_of(literal)) {
      if (!has(variable) && !variables_[variable].wildcard) return false;
    }
  }
  const auto given = [&](std::size_t index) { return has(literal.arguments[index]); };
  const auto can_take = [&](std::size_t index) {
    return given(index) || !literal.arguments[index].is_arithmetic();
  };
  switch (literal.test) {
    case Test::item:
      return true;
    case Test::equal:
      return (given(0) && can_take(1)) || (given(1) && can_take(0));
    case Test::less:
    case Test::less_equal:
      return given(0) && given(1);
    case Test::append:
      return (given(0) && given(1)) || given(2);
    case Test::member:
    case Test::nth:
      return given(1);
    default:
      return given(0);
  }
}

void Bound::add(std::span<const VariableId> variables) {
  for (const VariableId variable : variables) bound_[variable] = true;
}

std::vector<const Literal*> Bound::run_all(std::vector<const Literal*> literals) {
  const auto ran = [&](const Literal* literal) {
    if (!can_run(*literal)) return false;
    add(variables_of(*literal));
    return true;
  };
  while (std::erase_if(literals, ran) > 0) {
  }
  return literals;
}

}  // namespace ponens::engine
