#include "frontends/grammar/flatten.h"

#include <utility>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "frontends/grammar/fresh_names.h"

namespace ponens::grammar {

RuleSet flatten(const RuleSet& grammar) {
  RuleSet flat{grammar.kind, grammar.start, grammar.start_location};
  flat.rules.reserve(grammar.rules.size());
  FreshNames names(grammar);
  absl::flat_hash_map<std::vector<Symbol>, std::string> inner_states;
  const auto state_of = [&](const std::vector<Symbol>& right, const Location& location) {
    const auto [entry, added] = inner_states.try_emplace(right);
    if (added) {
      std::string name = right[0].name;
      for (std::size_t child = 1; child < right.size(); ++child) name += '_' + right[child].name;
      entry->second = names.take_state(name);
      flat.rules.push_back({entry->second, right, {}, location});
    }
    return Symbol{entry->second, true};
  };

  for (const Rule& rule : grammar.rules) {
    // Read backwards, a node's children are the states on top of the stack, the first uppermost.
    std::vector<Symbol> states;
    std::vector<Symbol> right;
    for (std::size_t index = rule.right.size(); index-- > 0;) {
      const Symbol& symbol = rule.right[index];
      right = {symbol};
      right.insert(right.end(), states.rbegin(), states.rbegin() + symbol.children);
      states.resize(states.size() - symbol.children);
      if (index > 0) states.push_back(symbol.nonterminal ? symbol : state_of(right, rule.location));
    }
    flat.rules.push_back({rule.left, std::move(right), rule.weight, rule.location, rule.tie});
  }
  return flat;
}

}  // namespace ponens::grammar
