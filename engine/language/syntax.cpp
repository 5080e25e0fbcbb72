#include "engine/language/syntax.h"

#include "absl/algorithm/container.h"

namespace ponens::engine {
namespace {

void collect(const Pattern& pattern, std::vector<VariableId>& found) {
  if (pattern.is_variable() && !absl::c_linear_search(found, pattern.value)) {
    found.push_back(pattern.value);
  }
  for (const Pattern& argument : pattern.arguments) collect(argument, found);
}

}  // namespace

std::vector<const Literal*> Rule::body() const {
  std::vector<const Literal*> literals;
  for (const Literal& premise : premises) literals.push_back(&premise);
  for (const Literal& condition : conditions) literals.push_back(&condition);
  return literals;
}

VariableId Rule::add_variable() {
  variables.push_back({"_", location});
  return static_cast<VariableId>(variables.size() - 1);
}

std::vector<VariableId> variables_of(const Pattern& pattern) {
  std::vector<VariableId> found;
  collect(pattern, found);
  return found;
}

std::vector<VariableId> variables_of(const Literal& literal) {
  std::vector<VariableId> found;
  for (const Pattern& argument : literal.arguments) collect(argument, found);
  return found;
}

}  // namespace ponens::engine
