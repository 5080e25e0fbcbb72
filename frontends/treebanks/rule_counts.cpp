#include "frontends/treebanks/rule_counts.h"

#include <algorithm>
#include <span>
#include <utility>

#include "frontends/formats/trees.h"
#include "frontends/grammar/fresh_names.h"
#include "frontends/treebanks/tree_edits.h"

namespace ponens::treebanks {
namespace {

using grammar::Symbol;
using Entries = std::vector<std::pair<std::vector<Symbol>, std::size_t>>;

bool is_empty_leaf(const Tree::Node& node) {
  return node.leaf && node.label == grammar::empty_label;
}

grammar::FreshNames names_besides(const Entries& rules) {
  grammar::FreshNames names;
  for (const auto& [sides, count] : rules) names.avoid(sides[0].name);
  return names;
}

std::string joined(std::span<const Symbol> symbols) {
  std::string text;
  for (const Symbol& symbol : symbols) text += (text.empty() ? "" : "-") + symbol.name;
  return text;
}

}  // namespace

void RuleCounts::Tally::add(const Sides& sides, std::size_t count) {
  const auto [place, added] = places_.try_emplace(sides, entries_.size());
  if (added) entries_.emplace_back(sides, 0);
  entries_[place->second].second += count;
}

void RuleCounts::add(const Tree& tree) {
  if (tree.nodes.empty()) return;
  // The first has the root for its right side, and no left side.
  std::vector<Sides> rules(1);
  std::vector<std::size_t> places{0};  // A rule stands here once for each child that is to come.
  for (const Tree::Node& node : tree.nodes) {
    if (!is_empty_leaf(node)) rules[places.back()].push_back({node.label, !node.leaf});
    places.pop_back();
    if (node.leaf) continue;
    places.insert(places.end(), node.children, rules.size());
    rules.push_back({{node.label, true}});
  }
  roots_.add(rules[0], 1);
  for (const Sides& sides : std::span(rules).subspan(1)) rules_.add(sides, 1);
}

void RuleCounts::replace_rare_words(std::size_t most, const std::string& unknown) {
  absl::flat_hash_map<std::string, std::size_t> frequencies;
  for (const Tally* tally : {&rules_, &roots_}) {
    for (const auto& [sides, count] : tally->entries()) {
      for (const Symbol& symbol : sides) {
        if (!symbol.nonterminal) frequencies[symbol.name] += count;
      }
    }
  }
  for (Tally* tally : {&rules_, &roots_}) {
    const Tally old = std::exchange(*tally, {});
    for (auto [sides, count] : old.entries()) {
      for (Symbol& symbol : sides) {
        if (!symbol.nonterminal && frequencies[symbol.name] <= most) symbol.name = unknown;
      }
      tally->add(sides, count);
    }
  }
}

void RuleCounts::markovize(std::size_t order) {
  const Tally old = std::exchange(rules_, {});
  grammar::FreshNames names = names_besides(old.entries());
  absl::flat_hash_map<Sides, std::string> auxiliaries;
  const auto rest_of = [&](const Symbol& left, std::span<const Symbol> rest) {
    Sides memory{left};
    for (const Symbol& symbol : rest.first(std::min(order, rest.size()))) {
      memory.push_back(symbol);
      if (symbol.nonterminal) memory.back().name = without_parent(symbol.name);
    }
    const auto [entry, added] = auxiliaries.try_emplace(memory);
    if (added) {
      entry->second = names.take_auxiliary(left.name, joined(std::span(memory).subspan(1)));
    }
    return Symbol{entry->second, true};
  };
  for (const auto& [sides, count] : old.entries()) {
    Sides rule{sides[0]};
    std::span<const Symbol> rest = std::span(sides).subspan(1);
    for (; rest.size() > 2; rest = rest.subspan(1)) {
      const Symbol next = rest_of(sides[0], rest.subspan(1));
      rules_.add({rule[0], rest[0], next}, count);
      rule = {next};
    }
    rule.insert(rule.end(), rest.begin(), rest.end());
    rules_.add(rule, count);
  }
}

grammar::RuleSet RuleCounts::relative_frequencies() const {
  grammar::RuleSet grammar;
  Entries rules;
  const Sides& root = roots_.entries()[0].first;
  if (roots_.entries().size() == 1 && !root.empty() && root[0].nonterminal) {
    grammar.start = root[0].name;
  } else {
    grammar.start = names_besides(rules_.entries()).take(formats::root_label);
    rules = roots_.entries();
    for (auto& [sides, count] : rules) sides.insert(sides.begin(), {grammar.start, true});
  }
  rules.insert(rules.end(), rules_.entries().begin(), rules_.entries().end());

  struct Left {
    std::size_t place;
    std::size_t total = 0;
  };
  absl::flat_hash_map<std::string, Left> lefts;
  for (const auto& [sides, count] : rules) {
    lefts.try_emplace(sides[0].name, Left{lefts.size()}).first->second.total += count;
  }
  std::ranges::stable_sort(rules, {},
                           [&](const auto& rule) { return lefts.at(rule.first[0].name).place; });
  grammar.rules.reserve(rules.size());
  for (const auto& [sides, count] : rules) {
    // A decimal, since NLTK reads no fractions.
    const auto share = semirings::WideReal::of_integer(count) /
                       semirings::WideReal::of_integer(lefts.at(sides[0].name).total);
    grammar.rules.push_back(
        {sides[0].name, {sides.begin() + 1, sides.end()}, semirings::Number::of(share)});
  }
  return grammar;
}

}  // namespace ponens::treebanks
