#include "frontends/training/maximization.h"

#include <cmath>
#include <vector>

#include "absl/algorithm/container.h"
#include "absl/container/flat_hash_map.h"

namespace ponens::training {
namespace {

using semirings::Number;
using semirings::WideReal;

// For each rule, the first rule that has the same left side, and the first that shares its weight.
struct Groups {
  explicit Groups(const grammar::RuleSet& grammar) {
    absl::flat_hash_map<std::string, std::size_t> lefts;
    absl::flat_hash_map<std::int64_t, std::size_t> ties;
    for (const grammar::Rule& rule : grammar.rules) {
      const std::size_t index = left.size();
      left.push_back(lefts.try_emplace(rule.left, index).first->second);
      tie.push_back(rule.tie ? ties.try_emplace(*rule.tie, index).first->second : index);
    }
  }

  std::vector<std::size_t> left;
  std::vector<std::size_t> tie;
};

// For each group, at the place of its first rule, the sum of `value(rule)` over its rules.
template <class Value>
std::vector<WideReal> sum_by(const std::vector<std::size_t>& group, Value value) {
  std::vector<WideReal> sums(group.size());
  for (std::size_t rule = 0; rule < group.size(); ++rule) {
    sums[group[rule]] = sums[group[rule]] + value(rule);
  }
  return sums;
}

// At the optimum a weight is its uses over the sum of the Lagrange multipliers of its rules' left
// sides. Each round scales a multiplier by its side's total weight. Without ties the first is
// exact.
std::vector<WideReal> weights_of_used(const Groups& groups,
                                      const std::vector<WideReal>& tied_uses) {
  const auto uses_of = [&](std::size_t rule) { return tied_uses[groups.tie[rule]]; };
  std::vector<WideReal> multipliers = sum_by(groups.left, uses_of);
  std::vector<WideReal> weights(tied_uses.size());
  constexpr int most_rounds = 10'000;
  for (int round = 0; round < most_rounds; ++round) {
    const auto divisors =
        sum_by(groups.tie, [&](std::size_t rule) { return multipliers[groups.left[rule]]; });
    long double change = 0;
    for (std::size_t rule = 0; rule < weights.size(); ++rule) {
      if (uses_of(rule).is_zero()) continue;
      const WideReal weight = uses_of(rule) / divisors[groups.tie[rule]];
      change = std::max(change, std::abs((weights[rule] / weight).to_long_double() - 1));
      weights[rule] = weight;
    }
    if (change < 1e-15L) break;
    const auto totals = sum_by(groups.left, [&](std::size_t rule) { return weights[rule]; });
    for (std::size_t left = 0; left < totals.size(); ++left) {
      multipliers[left] = multipliers[left] * totals[left];
    }
  }
  return weights;
}

// Changes the weights of a synchronous grammar by way of rules that have nothing but a left side.
template <class Change>
grammar::SynchronousGrammar reweighed(grammar::SynchronousGrammar grammar, bool by_source,
                                      Change change) {
  absl::flat_hash_map<std::pair<std::string, grammar::Side>, std::size_t> lefts;
  grammar::RuleSet bare;
  for (const grammar::PairRule& rule : grammar.rules) {
    const std::size_t left =
        lefts.try_emplace({rule.left, by_source ? rule.source : grammar::Side()}, lefts.size())
            .first->second;
    bare.rules.push_back({std::to_string(left), {}, rule.weight, {}, rule.tie});
  }
  bare = change(std::move(bare));
  for (std::size_t index = 0; index < bare.rules.size(); ++index) {
    grammar.rules[index].weight = bare.rules[index].weight;
  }
  return grammar;
}

}  // namespace

grammar::SynchronousGrammar maximize(grammar::SynchronousGrammar grammar,
                                     std::span<const WideReal> uses, bool by_source) {
  return reweighed(std::move(grammar), by_source,
                   [&](grammar::RuleSet bare) { return maximize(std::move(bare), uses); });
}

grammar::SynchronousGrammar with_starting_weights(grammar::SynchronousGrammar grammar,
                                                  bool by_source) {
  return reweighed(std::move(grammar), by_source,
                   [](grammar::RuleSet bare) { return with_starting_weights(std::move(bare)); });
}

grammar::RuleSet maximize(grammar::RuleSet grammar, std::span<const WideReal> uses) {
  const Groups groups(grammar);
  const auto tied_uses = sum_by(groups.tie, [&](std::size_t rule) { return uses[rule]; });
  const std::vector<WideReal> weights = weights_of_used(groups, tied_uses);
  const auto taken = sum_by(groups.left, [&](std::size_t rule) { return weights[rule]; });
  // A tie that is never used keeps its weight, unless a side that is used has to pay for it.
  const auto contested =
      sum_by(groups.tie, [&](std::size_t rule) { return taken[groups.left[rule]]; });
  const auto is_free = [&](std::size_t rule) {
    return !grammar.rules[rule].tie && weights[rule].is_zero();
  };
  const auto free_weight = sum_by(groups.left, [&](std::size_t rule) {
    return is_free(rule) ? grammar.rules[rule].weight->magnitude() : WideReal();
  });
  for (std::size_t index = 0; index < weights.size(); ++index) {
    if (contested[groups.tie[index]].is_zero()) continue;
    grammar::Rule& rule = grammar.rules[index];
    const std::size_t left = groups.left[index];
    const WideReal rest = taken[left].short_of_one();
    const bool shares_rest =
        is_free(index) && rest.to_long_double() > 1e-12L && !free_weight[left].is_zero();
    rule.weight = Number::of(shares_rest ? rest * rule.weight->magnitude() / free_weight[left]
                                         : weights[index]);
  }
  return grammar;
}

grammar::RuleSet with_starting_weights(grammar::RuleSet grammar) {
  const bool unweighted =
      absl::c_none_of(grammar.rules, [](const auto& rule) { return rule.weight.has_value(); });
  absl::flat_hash_map<std::string, std::size_t> counts;
  for (const grammar::Rule& rule : grammar.rules) ++counts[rule.left];
  for (grammar::Rule& rule : grammar.rules) {
    if (!rule.weight) {
      rule.weight = Number::read(unweighted ? "1/" + std::to_string(counts[rule.left]) : "1");
    }
  }
  return grammar;
}

}  // namespace ponens::training
