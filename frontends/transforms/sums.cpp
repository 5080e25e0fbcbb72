#include "frontends/transforms/sums.h"

#include <algorithm>

#include "engine/base/error.h"
#include "engine/forest/solve.h"
#include "semirings/boolean.h"
#include "semirings/inside.h"

namespace ponens::transforms {
namespace {

using grammar::Rule;
using grammar::RuleSet;
using semirings::WideReal;

template <semirings::Semiring S, class Weigh>
auto solve(const RuleSet& grammar, const Numbering& numbering, const Weigh& weigh) {
  std::vector<engine::Monomial<typename S::Value>> monomials;
  monomials.reserve(grammar.rules.size());
  for (const Rule& rule : grammar.rules) {
    monomials.push_back({numbering.of(rule.left), weigh(rule)});
    for (const grammar::Symbol& symbol : rule.right) {
      if (symbol.nonterminal) monomials.back().unknowns.push_back(numbering.of(symbol.name));
    }
  }
  return engine::solve_system<S>(numbering.size(), std::move(monomials));
}

}  // namespace

std::vector<bool> productive(const RuleSet& grammar, const Numbering& numbering) {
  using semirings::Boolean;
  const auto values = solve<Boolean>(grammar, numbering, [](const Rule& rule) {
    return rule.weighs_zero() ? Boolean::zero() : Boolean::one();
  });
  std::vector<bool> result;
  result.reserve(values.size());
  for (const auto value : values) result.push_back(value == Boolean::one());
  return result;
}

std::vector<WideReal> total_weights(const RuleSet& grammar, const Numbering& numbering) {
  return solve<semirings::Inside>(grammar, numbering, weight_of);
}

std::vector<WideReal> empty_weights(const RuleSet& grammar, const Numbering& numbering) {
  return solve<semirings::Inside>(grammar, numbering, [](const Rule& rule) {
    return std::ranges::all_of(rule.right, &grammar::Symbol::nonterminal) ? weight_of(rule)
                                                                          : WideReal();
  });
}

std::vector<std::pair<std::uint32_t, WideReal>> chain_weights(const RuleSet& grammar,
                                                              const Numbering& numbering,
                                                              std::uint32_t source) {
  std::vector<std::pair<std::uint32_t, WideReal>> reached{{source, WideReal(1)}};
  absl::flat_hash_map<std::uint32_t, std::uint32_t> unknowns{{source, 0}};
  std::vector<engine::Monomial<WideReal>> monomials{{0, WideReal(1)}};
  for (std::uint32_t from = 0; from < reached.size(); ++from) {
    for (const std::size_t index : numbering.rules(reached[from].first)) {
      const Rule& rule = grammar.rules[index];
      if (!rule.is_chain()) continue;
      const auto [to, added] =
          unknowns.try_emplace(numbering.of(rule.right[0].name), reached.size());
      if (added) reached.emplace_back(to->first, WideReal());
      monomials.push_back({to->second, weight_of(rule), {from}});
    }
  }
  const auto weights =
      engine::solve_system<semirings::Inside>(reached.size(), std::move(monomials));
  for (std::size_t index = 0; index < reached.size(); ++index) {
    reached[index].second = weights[index];
  }
  return reached;
}

WideReal weight_of(const Rule& rule) {
  if (!rule.weight) return WideReal(1);
  if (rule.weight->is_negative()) {
    throw Error(rule.location,
                "this weight is negative, and the operation has to add up derivations; write "
                "probabilities or counts, not costs or logarithms");
  }
  return rule.weight->magnitude();
}

void scale(Rule& rule, const WideReal& factor) {
  if (semirings::Number::of(factor).magnitude() == WideReal(1)) return;
  rule.weight = semirings::Number::of(weight_of(rule) * factor);
  rule.tie.reset();
}

}  // namespace ponens::transforms
