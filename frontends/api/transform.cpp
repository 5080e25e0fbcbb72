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

struct Task {
  RuleSet grammar;
  bool weighs;
  Warnings warnings;
};

struct Operation {
  std::string_view name;
  RuleSet (*apply)(Task& task);
};

constexpr std::array operations{
    Operation{"trim", [](Task& task) { return transforms::trim(task.grammar); }},
    Operation{"binarize",
              [](Task& task) { return transforms::binarize(task.grammar, task.warnings); }},
    Operation{"normal-form",
              [](Task& task) {
                return transforms::normal_form(task.grammar, task.weighs, task.warnings);
              }},
    Operation{"final-state", [](Task& task) { return transforms::final_state_form(task.grammar); }},
    Operation{"normalize", [](Task& task) { return transforms::normalize(task.grammar); }},
};

void remove_weights(RuleSet& grammar) {
  std::erase_if(grammar.rules, [](const Rule& rule) { return rule.weighs_zero(); });
  for (Rule& rule : grammar.rules) rule.weight.reset();
}

// To tropical such a rule is present, and free.
void warn_of_lost_zeros(const RuleSet& before, const RuleSet& after, Warnings& warnings) {
  const auto zero = std::ranges::find_if(before.rules, &Rule::weighs_zero);
  if (zero == before.rules.end() || std::ranges::any_of(after.rules, &Rule::weighs_zero)) return;
  warnings.push_back(warning(zero->location,
                             "rules of weight 0, such as this one, are removed; if the weights are "
                             "costs, write a free rule without a weight"));
}

}  // namespace

Grammar transform(const std::string& operation, const Grammar& grammar,
                  const std::string& semiring) {
  const auto* found = std::ranges::find(operations, operation, &Operation::name);
  if (found == operations.end()) {
    throw Error("there is no operation '" + operation + "'; the operations are " +
                absl::StrJoin(transform_names(), ", "));
  }
  if (semiring != "inside" && (semiring != "boolean" || operation == "normalize")) {
    throw Error(operation + " cannot keep weights in the semiring '" + semiring + "'; use inside");
  }
  Task task{grammar::merge_repeats(grammar.contents().rules_for(operation)), semiring == "inside"};
  if (!task.weighs) remove_weights(task.grammar);
  RuleSet result = found->apply(task);
  if (!task.weighs) remove_weights(result);
  warn_of_lost_zeros(task.grammar, result, task.warnings);
  if (result.rules.empty()) {
    task.warnings.push_back(warning({}, "no rules are left, so the result derives nothing"));
  }
  return Grammar::Contents::of(std::move(result), std::move(task.warnings));
}

std::vector<std::string> transform_names() {
  std::vector<std::string> names;
  names.reserve(operations.size());
  for (const Operation& operation : operations) names.emplace_back(operation.name);
  return names;
}

}  // namespace ponens
