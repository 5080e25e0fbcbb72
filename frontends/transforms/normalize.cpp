#include "frontends/transforms/normalize.h"

#include <utility>

#include "engine/base/error.h"
#include "fmt/format.h"
#include "frontends/transforms/sums.h"
#include "frontends/transforms/trim.h"

namespace ponens::transforms {

using semirings::WideReal;

grammar::RuleSet normalize(grammar::RuleSet grammar) {
  grammar = trim(std::move(grammar));
  if (grammar.rules.empty()) {
    throw Error(grammar.start_location,
                fmt::format("'{}' derives nothing, so the grammar cannot be normalized; add a rule "
                            "that ends a derivation",
                            grammar.start));
  }
  const Numbering numbering(grammar);
  const std::vector<WideReal> totals = total_weights(grammar, numbering);
  if (totals[Numbering::start].is_infinite()) {
    throw Error(grammar.start_location,
                fmt::format("the sum over the derivations of '{}' diverges, so the grammar cannot "
                            "be normalized; lower the weights of its recursive rules",
                            grammar.start));
  }

  // These sums are the totals again, but make the result proper whatever the solver's rounding.
  std::vector<WideReal> sums(numbering.size());
  std::vector<WideReal> shares;
  shares.reserve(grammar.rules.size());
  for (const grammar::Rule& rule : grammar.rules) {
    WideReal& share = shares.emplace_back(weight_of(rule));
    for (const grammar::Symbol& symbol : rule.right) {
      if (symbol.nonterminal) share = share * totals[numbering.of(symbol.name)];
    }
    WideReal& sum = sums[numbering.of(rule.left)];
    sum = sum + share;
  }
  for (std::size_t index = 0; index < shares.size(); ++index) {
    grammar::Rule& rule = grammar.rules[index];
    rule.weight = semirings::Number::of(shares[index] / sums[numbering.of(rule.left)]);
    rule.tie.reset();
  }
  return grammar;
}

}  // namespace ponens::transforms
