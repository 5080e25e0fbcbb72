#include "frontends/grammar/conversion.h"

#include <string_view>
#include <utility>

#include "absl/container/flat_hash_map.h"
#include "engine/base/error.h"
#include "frontends/grammar/fresh_names.h"
#include "frontends/grammar/repeats.h"

namespace ponens::grammar {
namespace {

using Renaming = absl::flat_hash_map<std::string, std::string>;

// Gives each nonterminal its name in `renaming`, or else the one that `name_of` makes.
template <class NameOf>
void rename(RuleSet& grammar, Renaming renaming, const NameOf& name_of) {
  const auto replace = [&](std::string& name) {
    const auto [entry, added] = renaming.try_emplace(name);
    if (added) entry->second = name_of(name);
    name = entry->second;
  };
  replace(grammar.start);
  for (Rule& rule : grammar.rules) {
    replace(rule.left);
    for (Symbol& symbol : rule.right) {
      if (symbol.nonterminal) replace(symbol.name);
    }
  }
}

// The states and labels that go only with each other.
Renaming labels_of_states(const RuleSet& grammar) {
  // Each has its one partner, or null if there are several.
  absl::flat_hash_map<std::string_view, const std::string*> labels;
  absl::flat_hash_map<std::string_view, const std::string*> states;
  const auto meet = [](auto& partners, const std::string& name, const std::string* partner) {
    const std::string*& known = partners.try_emplace(name, partner).first->second;
    if (known != nullptr && (partner == nullptr || *known != *partner)) known = nullptr;
  };
  for (const Rule& rule : grammar.rules) {
    const Symbol& top = rule.right[0];
    meet(labels, rule.left, top.children > 0 ? &top.name : nullptr);
    if (top.children > 0) meet(states, top.name, &rule.left);
  }
  Renaming renaming;
  for (const auto& [state, label] : labels) {
    if (label != nullptr && states[*label] != nullptr) renaming[std::string(state)] = *label;
  }
  return renaming;
}

}  // namespace

RuleSet to_tree_grammar(const RuleSet& context_free) {
  RuleSet grammar = context_free;
  grammar.kind = Kind::regular_tree;
  for (Rule& rule : grammar.rules) {
    for (const Symbol& symbol : rule.right) {
      if (symbol.nonterminal || symbol.name != empty_label) continue;
      throw Error(rule.location,
                  "in a tree grammar *e* stands for no word, so this word cannot be converted; "
                  "rename it, or remove it if the right side is meant to be empty");
    }
    if (rule.right.empty()) rule.right.push_back({empty_label});
    const auto children = static_cast<std::uint32_t>(rule.right.size());
    rule.right.insert(rule.right.begin(), {rule.left, false, children});
  }
  FreshNames names;
  rename(grammar, {}, [&](const std::string& name) { return names.take_state(name); });
  return grammar;
}

RuleSet to_context_free(const RuleSet& tree_grammar) {
  RuleSet grammar = merge_repeats(tree_grammar);
  grammar.kind = Kind::context_free;
  Renaming labels = labels_of_states(grammar);
  FreshNames names;
  for (const auto& [state, label] : labels) names.avoid(label);
  rename(grammar, std::move(labels), [&](const std::string& name) { return names.take(name); });
  for (Rule& rule : grammar.rules) {
    std::erase_if(rule.right, [](const Symbol& symbol) {
      return symbol.children > 0 || (!symbol.nonterminal && symbol.name == empty_label);
    });
  }
  return keep_repeats_apart(std::move(grammar));
}

}  // namespace ponens::grammar
