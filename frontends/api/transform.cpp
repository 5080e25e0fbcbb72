#include <algorithm>
#include <array>
#include <string_view>

#include "absl/strings/str_join.h"
#include "frontends/api/contents.h"
#include "frontends/grammar/repeats.h"
#include "frontends/transforms/binarize.h"
#include "frontends/transforms/normal_form.h"
#include "frontends/transforms/normalize.h"
#include "frontends/transforms/trim.h"

namespace ponens {
namespace {

using grammar::Rule;
using grammar::RuleSet;

struct Operation {
  std::string_view name;
  RuleSet (*apply)(const RuleSet& grammar, Warnings& warnings);
};

constexpr std::array operations{
    Operation{"trim", [](const RuleSet& grammar, Warnings&) { return transforms::trim(grammar); }},
    Operation{"binarize", transforms::binarize},
    Operation{"normal-form", transforms::normal_form},
    Operation{"final-state", [](const RuleSet& grammar,
                                Warnings&) { return transforms::final_state_form(grammar); }},
    Operation{"normalize",
              [](const RuleSet& grammar, Warnings&) { return transforms::normalize(grammar); }},
};

// To tropical such a rule is present, and free.
void warn_of_lost_zeros(const RuleSet& before, const RuleSet& after, Warnings& warnings) {
  const auto zero = std::ranges::find_if(before.rules, &Rule::weighs_zero);
  if (zero == before.rules.end() || std::ranges::any_of(after.rules, &Rule::weighs_zero)) return;
  warnings.push_back(warning(zero->location,
                             "rules of weight 0, such as this one, are removed; if the weights are "
                             "costs, write a free rule without a weight"));
}

}  // namespace

Grammar transform(const std::string& operation, const Grammar& grammar) {
  const auto* found = std::ranges::find(operations, operation, &Operation::name);
  if (found == operations.end()) {
    throw Error("there is no operation '" + operation + "'; the operations are " +
                absl::StrJoin(transform_names(), ", "));
  }
  const RuleSet rules = grammar::merge_repeats(grammar.contents().rules_for(operation));
  Warnings warnings;
  RuleSet result = found->apply(rules, warnings);
  warn_of_lost_zeros(rules, result, warnings);
  if (result.rules.empty()) {
    warnings.push_back(warning({}, "no rules are left, so the result derives nothing"));
  }
  return Grammar::Contents::of(std::move(result), std::move(warnings));
}

std::vector<std::string> transform_names() {
  std::vector<std::string> names;
  names.reserve(operations.size());
  for (const Operation& operation : operations) names.emplace_back(operation.name);
  return names;
}

}  // namespace ponens
