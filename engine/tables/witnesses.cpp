#include "engine/tables/witnesses.h"

#include <functional>

#include "absl/algorithm/container.h"
#include "absl/container/flat_hash_map.h"

namespace ponens::engine {
namespace {

using Tuple = absl::InlinedVector<std::uint32_t, 4>;

// The rows that differ in their conditions alone.
struct Family {
  std::size_t first_row;
  std::vector<Tuple> conditions;
};

std::vector<Family> families(const TableRule& rule, std::size_t premises,
                             std::span<const Factor> factors) {
  std::vector<Family> result;
  absl::flat_hash_map<Tuple, std::size_t> known;
  for (std::size_t index = 0; index < rule.row_count(); ++index) {
    const auto row = rule.row(index);
    Tuple key(row.begin(), row.begin() + premises);
    key.push_back(rule.heads[index]);
    const auto& settled = factors[rule.factors[index]].premises;
    key.insert(key.end(), settled.begin(), settled.end());
    const auto [entry, added] = known.try_emplace(key, result.size());
    if (added) result.push_back({index});
    result[entry->second].conditions.emplace_back(row.begin() + premises, row.end());
  }
  return result;
}

}  // namespace

TableRule extract_witnesses(SplitRule& rule, std::span<const Factor> factors,
                            std::vector<Relation>& relations) {
  const TableRule old = std::move(rule.cells);
  const auto conditions = old.operands.begin() + rule.premise_operands;
  TableRule& main = rule.cells = {old.source, old.head, {old.operands.begin(), conditions}};
  TableRule witness{.source = old.source, .operands = {conditions, old.operands.end()}};

  const std::vector<VariableId> fixed = main.variables();
  const auto is_fixed = [&](VariableId variable) { return absl::c_linear_search(fixed, variable); };
  for (const auto& filter : old.filters) {
    (absl::c_all_of(filter->positions, is_fixed) ? main : witness).filters.push_back(filter);
  }
  CellPattern shared{static_cast<RelationId>(relations.size()), witness.variables(), true};
  std::erase_if(shared.positions, std::not_fn(is_fixed));
  witness.head = shared;
  main.operands.push_back(shared);

  absl::flat_hash_map<std::vector<Tuple>, Slot> slots;
  for (Family& family : families(old, rule.premise_operands, factors)) {
    absl::c_sort(family.conditions);
    const auto [entry, added] = slots.try_emplace(family.conditions, slots.size());
    if (added) {
      for (const Tuple& tuple : family.conditions)
        witness.add_row(entry->second, factor_one, tuple);
    }
    const auto premises = old.row(family.first_row).first(rule.premise_operands);
    Tuple row(premises.begin(), premises.end());
    row.push_back(entry->second);
    main.add_row(old.heads[family.first_row], old.factors[family.first_row], row);
  }
  relations.push_back(
      {.arity = shared.positions.size(), .width = slots.size(), .truth_only = true});
  return witness;
}

}  // namespace ponens::engine
