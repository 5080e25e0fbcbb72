#include "frontends/transforms/empty_rules.h"

#include <algorithm>
#include <utility>

#include "fmt/format.h"
#include "frontends/grammar/repeats.h"
#include "frontends/transforms/sums.h"
#include "frontends/transforms/trim.h"

namespace ponens::transforms {

using grammar::Rule;
using semirings::WideReal;

grammar::RuleSet remove_empty_rules(grammar::RuleSet grammar, Warnings& warnings) {
  if (std::ranges::none_of(grammar.rules, [](const Rule& rule) { return rule.right.empty(); })) {
    return grammar;
  }
  const Numbering numbering(grammar);
  const std::vector<WideReal> empty = empty_weights(grammar, numbering);
  if (!empty[Numbering::start].is_zero()) {
    warnings.push_back(
        warning(grammar.start_location,
                fmt::format("the empty sentence, of weight {}, is lost with the empty rules",
                            empty[Numbering::start].text())));
  }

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
  for (std::size_t index = 0; index < factors.size(); ++index) {
    if (!useful[index]) continue;
    if (factors[index].is_infinite()) {
      throw Error(grammar.rules[index].location,
                  "a part of this rule is empty in infinitely many ways, whose sum "
                  "diverges; lower the weights on that cycle");
    }
    scale(grammar.rules[index], factors[index]);
  }
  return grammar::keep_repeats_apart(trim(std::move(grammar)));
}

}  // namespace ponens::transforms
