#include "engine/tables/table_rule.h"

#include "absl/algorithm/container.h"

namespace ponens::engine {

std::vector<VariableId> TableRule::variables() const {
  std::vector<VariableId> all;
  add_new(all, head.positions);
  for (const CellPattern& operand : operands) add_new(all, operand.positions);
  for (const auto& filter : filters) add_new(all, filter->positions);
  return all;
}

void add_new(std::vector<VariableId>& set, std::span<const VariableId> more) {
  for (const VariableId variable : more) {
    if (!absl::c_linear_search(set, variable)) set.push_back(variable);
  }
}

}  // namespace ponens::engine
