#include "frontends/checks/cycles.h"

#include <utility>

#include "absl/algorithm/container.h"
#include "absl/container/flat_hash_map.h"
#include "engine/graphs/components.h"

namespace ponens::checks {
namespace {

using State = std::uint32_t;

// A rule without its labels.
struct Outline {
  State left;
  std::vector<State> right;
  bool has_word = false;
};

std::vector<bool> nullable_states(const std::vector<Outline>& rules, std::size_t count) {
  std::vector<std::vector<std::size_t>> uses(count);
  std::vector<std::size_t> missing(rules.size());
  std::vector<State> agenda;
  for (std::size_t index = 0; index < rules.size(); ++index) {
    if (rules[index].has_word) continue;
    for (const State state : rules[index].right) uses[state].push_back(index);
    missing[index] = rules[index].right.size();
    if (missing[index] == 0) agenda.push_back(rules[index].left);
  }
  std::vector<bool> nullable(count);
  while (!agenda.empty()) {
    const State state = agenda.back();
    agenda.pop_back();
    nullable[state] = true;
    for (const std::size_t use : std::exchange(uses[state], {})) {
      if (--missing[use] == 0) agenda.push_back(rules[use].left);
    }
  }
  return nullable;
}

std::vector<std::vector<std::string>> cyclic_groups(const std::vector<engine::Arc>& arcs,
                                                    const std::vector<std::string_view>& names) {
  const std::vector<std::size_t> component = engine::components(names.size(), arcs);
  std::vector<bool> cyclic(names.size());
  for (const auto& [from, to] : arcs) {
    if (component[from] == component[to]) cyclic[from] = true;
  }
  std::vector<std::vector<std::string>> groups;
  absl::flat_hash_map<std::size_t, std::size_t> group_of;
  for (State state = 0; state < names.size(); ++state) {
    if (!cyclic[state]) continue;
    const auto [entry, added] = group_of.try_emplace(component[state], groups.size());
    if (added) groups.emplace_back();
    groups[entry->second].emplace_back(names[state]);
  }
  return groups;
}

}  // namespace

Cycles find_cycles(const grammar::RuleSet& grammar) {
  std::vector<std::string_view> names;
  absl::flat_hash_map<std::string_view, State> numbers;
  const auto number = [&](std::string_view name) {
    const auto [entry, added] = numbers.try_emplace(name, names.size());
    if (added) names.push_back(name);
    return entry->second;
  };
  number(grammar.start);
  std::vector<Outline> rules;
  for (const grammar::Rule& rule : grammar.rules) {
    Outline outline{number(rule.left)};
    for (const grammar::Symbol& symbol : rule.right) {
      if (symbol.nonterminal) outline.right.push_back(number(symbol.name));
      outline.has_word = outline.has_word || grammar::is_word(symbol, grammar.kind);
    }
    if (!rule.weight || !rule.weight->is_zero()) rules.push_back(std::move(outline));
  }

  const std::vector<bool> nullable = nullable_states(rules, names.size());
  std::vector<engine::Arc> all;
  std::vector<engine::Arc> wordless;
  for (const Outline& rule : rules) {
    const auto solid = absl::c_count_if(rule.right, [&](State state) { return !nullable[state]; });
    for (const State state : rule.right) {
      all.emplace_back(rule.left, state);
      if (!rule.has_word && solid == (nullable[state] ? 0 : 1)) wordless.push_back(all.back());
    }
  }
  return {!cyclic_groups(all, names).empty(), cyclic_groups(wordless, names)};
}

}  // namespace ponens::checks
