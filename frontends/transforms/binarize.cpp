#include "frontends/transforms/binarize.h"

#include <algorithm>
#include <iterator>
#include <span>
#include <utility>

#include "absl/container/flat_hash_map.h"
#include "frontends/grammar/flatten.h"
#include "frontends/grammar/fresh_names.h"
#include "frontends/transforms/empty_rules.h"

namespace ponens::transforms {
namespace {

using grammar::Rule;
using grammar::RuleSet;
using grammar::Symbol;

// Gives each sequence of nonterminals one that derives it, which all rules share.
class Sequences {
 public:
  explicit Sequences(const RuleSet& grammar)
      : of_trees_(grammar.kind == grammar::Kind::regular_tree), names_(grammar) {}

  // Replaces all of the right side after its first symbol.
  void shorten(Rule& rule) {
    while (rule.right.size() > 2) {
      // The pair takes the place of its first half.
      std::vector<Symbol> pair(rule.right.end() - 2, rule.right.end());
      const auto [entry, added] = known_.try_emplace(pair);
      if (added) {
        entry->second = name_of(pair);
        if (of_trees_) pair.insert(pair.begin(), {join_label, false, 2});
        rules_.push_back({entry->second, std::move(pair), {}, rule.location});
      }
      rule.right.pop_back();
      rule.right.back().name = entry->second;
    }
    if (of_trees_) rule.right[0].children = rule.right.size() - 1;
  }

  std::vector<Rule> rules() && { return std::move(rules_); }

 private:
  std::string name_of(std::span<const Symbol> pair) {
    if (of_trees_) return names_.take_state(pair[0].name + '-' + pair[1].name);
    std::string_view rest = pair[1].name;
    if (rest.starts_with("Seq<")) rest = rest.substr(4, rest.size() - 5);
    return names_.take_auxiliary("Seq", pair[0].name + '-' + std::string(rest));
  }

  bool of_trees_;
  grammar::FreshNames names_;
  absl::flat_hash_map<std::vector<Symbol>, std::string> known_;
  std::vector<Rule> rules_;
};

RuleSet shorten_rules(RuleSet grammar) {
  Sequences sequences(grammar);
  for (Rule& rule : grammar.rules) sequences.shorten(rule);
  std::ranges::move(std::move(sequences).rules(), std::back_inserter(grammar.rules));
  return grammar;
}

}  // namespace

RuleSet lift_words(RuleSet grammar) {
  grammar::FreshNames names(grammar);
  absl::flat_hash_map<std::string, std::string> lifted;
  std::vector<Rule> added_rules;
  for (Rule& rule : grammar.rules) {
    for (Symbol& symbol : rule.right) {
      if (symbol.nonterminal || rule.right.size() == 1) continue;
      const auto [entry, added] = lifted.try_emplace(symbol.name);
      if (added) {
        entry->second = names.take_auxiliary("Word", symbol.name);
        added_rules.push_back({entry->second, {symbol}, {}, rule.location});
      }
      symbol = {entry->second, true};
    }
  }
  std::ranges::move(added_rules, std::back_inserter(grammar.rules));
  return grammar;
}

RuleSet binarize(const RuleSet& grammar, Warnings& warnings) {
  if (grammar.kind == grammar::Kind::regular_tree) return shorten_rules(flatten(grammar));
  // Long rules go first, since each would have exponentially many ways to lose empty parts.
  return remove_empty_rules(shorten_rules(lift_words(grammar)), warnings);
}

}  // namespace ponens::transforms
