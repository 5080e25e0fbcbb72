// The evaluator of random_program.h: it tries every rule on all items until nothing is new.
#include <set>

#include "absl/algorithm/container.h"
#include "absl/strings/ascii.h"
#include "tests/support/random_program.h"

namespace ponens::tests {
namespace {

using Item = RandomProgram::Item;
using Rule = RandomProgram::Rule;
using Bindings = std::map<std::string, std::string>;
using Chart = std::map<Item, int>;  // With a number for each item.

bool is_variable(const std::string& term) { return absl::ascii_isupper(term[0]); }

std::string value(const std::string& term, const Bindings& bindings) {
  return is_variable(term) ? bindings.at(term) : term;
}

std::optional<Bindings> match(const Item& pattern, const Item& item, const Bindings& before) {
  if (pattern.name != item.name) return {};
  Bindings bindings = before;
  for (std::size_t index = 0; index < item.arguments.size(); ++index) {
    const std::string& term = pattern.arguments[index];
    if (is_variable(term)) bindings.try_emplace(term, item.arguments[index]);
    if (term != "_" && value(term, bindings) != item.arguments[index]) return {};
  }
  return bindings;
}

bool holds(const RandomProgram::Comparison& test, const Bindings& bindings) {
  const std::string left = value(test.left, bindings);
  const std::string right = value(test.right, bindings);
  const auto order =
      left[0] == '"' ? left <=> right : std::stoi(left) <=> std::stoi(right) + test.offset;
  if (std::is_eq(order)) return test.mark.back() == '=' && test.mark != "!=";
  return test.mark == "!=" || test.mark[0] == (std::is_lt(order) ? '<' : '>');
}

// The different heads and premises of one rule.
struct Instances {
  const Rule& rule;
  const Chart& chart;
  std::set<std::pair<Item, std::vector<int>>> found;
  std::vector<int> premises;

  void search(std::size_t depth, const Bindings& bindings) {
    const bool is_premise = depth < rule.premises.size();
    if (depth == rule.premises.size() + rule.conditions.size()) return finish(bindings);
    const Item& pattern =
        is_premise ? rule.premises[depth] : rule.conditions[depth - rule.premises.size()];
    for (const auto& [item, number] : chart) {
      const auto extended = match(pattern, item, bindings);
      if (!extended) continue;
      if (is_premise) premises.push_back(number);
      search(depth + 1, *extended);
      if (is_premise) premises.pop_back();
    }
  }

  void finish(const Bindings& bindings) {
    for (const auto& comparison : rule.comparisons) {
      if (!holds(comparison, bindings)) return;
    }
    for (const Item& negation : rule.negations) {
      for (const auto& entry : chart) {
        if (match(negation, entry.first, bindings)) return;
      }
    }
    Item head = rule.head;
    for (std::string& term : head.arguments) term = value(term, bindings);
    found.emplace(head, premises);
  }
};

void saturate(const std::vector<Rule>& rules, Chart& chart, std::vector<GroundStep>& steps) {
  const std::size_t lower_steps = steps.size();
  std::size_t known = 0;
  do {
    known = chart.size();
    steps.resize(lower_steps);
    for (const Rule& rule : rules) {
      Instances instances{rule, chart};
      instances.search(0, {});
      for (const auto& [head, premises] : instances.found) {
        steps.push_back(
            {chart.try_emplace(head, chart.size()).first->second, rule.weight.value, premises});
      }
    }
  } while (chart.size() > known);
}

}  // namespace

std::map<std::string, std::map<std::string, Truth>> RandomProgram::evaluate(
    const Facts& input) const {
  Chart chart;
  std::vector<GroundStep> steps;
  saturate(input, chart, steps);
  for (const auto& stratum : strata_) saturate(stratum, chart, steps);
  std::map<std::string, std::map<std::string, Truth>> truths;
  for (const auto& [item, number] : chart) truths[item.name][item.text()] = weigh(steps, number);
  return truths;
}

void require_naive_answers(const RandomProgram& program, const RandomProgram::Facts& input,
                           const std::string& text, Engine engine, Coverage& coverage) {
  INFO(text);
  auto truths = program.evaluate(input);
  coverage.add(truths["goal"]["goal"]);
  for (const Item& pattern : program.patterns()) {
    auto& expected = truths[pattern.name];
    if (pattern.arguments.empty()) expected.try_emplace(pattern.name);
    for (const std::string& semiring : oracle_semirings()) {
      for (const Settings& settings : every_engine(semiring, program.is_light())) {
        if (settings.engine != engine) continue;
        INFO(describe(settings), " --query ", pattern.text());
        const Query query = run(text, pattern.text(), settings);
        REQUIRE(query.results().size() == expected.size());
        for (const Result& result : query.results()) {
          INFO(result.item);
          require_truth(result, expected[result.item], semiring);
        }
      }
    }
  }
}

}  // namespace ponens::tests
