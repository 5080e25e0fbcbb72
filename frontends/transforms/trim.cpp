#include "frontends/transforms/trim.h"

#include <algorithm>
#include <utility>

#include "frontends/transforms/sums.h"

namespace ponens::transforms {

std::vector<bool> useful_rules(const grammar::RuleSet& grammar) {
  const Numbering numbering(grammar);
  const std::vector<bool> derives = productive(grammar, numbering);
  const auto is_dead = [&](const grammar::Symbol& symbol) {
    return symbol.nonterminal && !derives[numbering.of(symbol.name)];
  };
  std::vector<bool> useful(grammar.rules.size());
  std::vector<bool> reached(numbering.size());
  for (std::vector<std::uint32_t> agenda{Numbering::start}; !agenda.empty();) {
    const std::uint32_t left = agenda.back();
    agenda.pop_back();
    if (reached[left]) continue;
    reached[left] = true;
    for (const std::size_t index : numbering.rules(left)) {
      const grammar::Rule& rule = grammar.rules[index];
      if (rule.weighs_zero() || std::ranges::any_of(rule.right, is_dead)) continue;
      useful[index] = true;
      for (const grammar::Symbol& symbol : rule.right) {
        if (symbol.nonterminal) agenda.push_back(numbering.of(symbol.name));
      }
    }
  }
  return useful;
}

grammar::RuleSet trim(grammar::RuleSet grammar) {
  const std::vector<bool> useful = useful_rules(grammar);
  std::vector<grammar::Rule> rules = std::exchange(grammar.rules, {});
  for (std::size_t index = 0; index < rules.size(); ++index) {
    if (useful[index]) grammar.rules.push_back(std::move(rules[index]));
  }
  return grammar;
}

}  // namespace ponens::transforms
