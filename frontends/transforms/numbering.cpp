#include "frontends/transforms/numbering.h"

namespace ponens::transforms {

Numbering::Numbering(const grammar::RuleSet& grammar) {
  add(grammar.start);
  for (std::size_t index = 0; index < grammar.rules.size(); ++index) {
    const std::uint32_t left = add(grammar.rules[index].left);
    rules_[left].push_back(index);
    for (const grammar::Symbol& symbol : grammar.rules[index].right) {
      if (symbol.nonterminal) add(symbol.name);
    }
  }
}

std::uint32_t Numbering::add(const std::string& name) {
  const auto [entry, added] = numbers_.try_emplace(name, size());
  if (added) rules_.emplace_back();
  return entry->second;
}

}  // namespace ponens::transforms
