#include "frontends/transforms/empty_rules.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "fmt/format.h"
#include "frontends/grammar/fresh_names.h"
#include "frontends/grammar/repeats.h"
#include "frontends/transforms/sums.h"
#include "frontends/transforms/trim.h"

namespace ponens::transforms {
namespace {

using grammar::Rule;
using semirings::WideReal;

// An unweighted grammar is mostly used for counting, and `count` ignores weights. So it gets a copy
// of a rule for each way in which the missing part is empty, unless there are more than these.
constexpr long double most_copies = 100;

// A unary cycle stands for infinitely many copies.
void add_endless_copies(const Rule& rule, grammar::FreshNames& names, std::vector<Rule>& rules) {
  const grammar::Symbol loop{names.take_auxiliary(rule.left, "endless"), true};
  rules.push_back({rule.left, {loop}, {}, rule.location});
  rules.push_back({loop.name, {loop}, {}, rule.location});
  rules.push_back({loop.name, rule.right, {}, rule.location});
}

// One weight stands for all the ways in which a part is empty, which only a sum can do.
void warn_of_merged_ways(grammar::RuleSet grammar, const Numbering& numbering, Warnings& warnings) {
  std::erase_if(grammar.rules, [](const Rule& rule) { return rule.weighs_zero(); });
  for (Rule& rule : grammar.rules) rule.weight.reset();
  const std::vector<WideReal> ways = empty_weights(grammar, numbering);
  const auto merged = std::ranges::find_if(grammar.rules, [&](const Rule& rule) {
    return rule.right.size() == 2 && std::ranges::any_of(rule.right, [&](const auto& symbol) {
             return ways[numbering.of(symbol.name)].to_long_double() > 1.5L;
           });
  });
  if (merged == grammar.rules.end()) return;
  warnings.push_back(warning(merged->location,
                             "a part of this rule is empty in several ways, which become one; sums "
                             "are kept, but `viterbi` weights and counts change"));
}

}  // namespace

grammar::RuleSet remove_empty_rules(grammar::RuleSet grammar, Warnings& warnings) {
  if (std::ranges::none_of(grammar.rules, [](const Rule& rule) { return rule.right.empty(); })) {
    return grammar;
  }
  const bool weighted =
      std::ranges::any_of(grammar.rules, [](const Rule& rule) { return rule.weight.has_value(); });
  grammar::FreshNames names(grammar);
  const Numbering numbering(grammar);
  const std::vector<WideReal> empty = empty_weights(grammar, numbering);
  if (!empty[Numbering::start].is_zero()) {
    warnings.push_back(
        warning(grammar.start_location,
                fmt::format("the empty sentence, of weight {}, is lost with the empty rules",
                            empty[Numbering::start].text())));
  }

  if (weighted) warn_of_merged_ways(grammar, numbering, warnings);

  std::vector<WideReal> factors;  // For each new rule, the weight of what it leaves out.
  for (const Rule& rule : std::exchange(grammar.rules, {})) {
    if (rule.right.empty()) continue;
    grammar.rules.push_back(rule);
    factors.emplace_back(1);
    for (std::size_t gone = 0; gone < 2 && rule.right.size() == 2; ++gone) {
      const WideReal& factor = empty[numbering.of(rule.right[gone].name)];
      if (factor.is_zero()) continue;
      grammar.rules.push_back({rule.left, {rule.right[1 - gone]}, rule.weight, rule.location});
      factors.push_back(factor);
    }
  }

  // A sum may diverge harmlessly, in a part that no sentence with words uses.
  const std::vector<bool> useful = useful_rules(grammar);
  std::vector<Rule> candidates = std::exchange(grammar.rules, {});
  for (std::size_t index = 0; index < candidates.size(); ++index) {
    Rule& rule = candidates[index];
    const WideReal& factor = factors[index];
    if (!useful[index]) continue;
    if (factor.is_infinite() && !weighted) {
      add_endless_copies(rule, names, grammar.rules);
    } else if (factor.is_infinite()) {
      throw Error(rule.location,
                  "a part of this rule is empty in infinitely many ways, whose sum diverges; lower "
                  "the weights on that cycle, or keep only the sentences with --semiring boolean");
    } else if (!weighted && factor.to_long_double() <= most_copies) {
      grammar.rules.insert(grammar.rules.end(), std::llround(factor.to_long_double()), rule);
    } else {
      scale(rule, factor);
      grammar.rules.push_back(std::move(rule));
    }
  }
  return grammar::keep_repeats_apart(std::move(grammar));
}

}  // namespace ponens::transforms
