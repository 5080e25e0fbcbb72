#include <cmath>

#include "absl/container/flat_hash_map.h"
#include "absl/container/flat_hash_set.h"
#include "frontends/api/contents.h"
#include "frontends/checks/cycles.h"
#include "frontends/grammar/repeats.h"
#include "frontends/grammar/useless_symbols.h"

namespace ponens {
namespace {

using semirings::WideReal;

// Files round their probabilities, so a sum counts as 1 if its logarithm is this near 0.
constexpr double tolerance = 1e-6;

// The rules of one state.
struct Choices {
  WideReal sum;
  bool negative = false;
};

// Gives the report its sizes and its improper states, and says whether a weight is negative.
bool measure(const grammar::RuleSet& grammar, GrammarReport& report) {
  std::vector<std::string_view> states;
  absl::flat_hash_map<std::string_view, std::optional<Choices>> choices;
  const auto meet = [&](std::string_view state) -> std::optional<Choices>& {
    const auto [entry, added] = choices.try_emplace(state);
    if (added) states.push_back(state);
    return entry->second;
  };
  meet(grammar.start);
  absl::flat_hash_set<std::string_view> words;
  bool negative = false;
  for (const grammar::Rule& rule : grammar.rules) {
    std::optional<Choices>& own = meet(rule.left);
    if (!own) own.emplace();
    own->sum = own->sum + (rule.weight ? rule.weight->magnitude() : WideReal(1));
    if (rule.weight && rule.weight->is_negative()) negative = own->negative = true;
    report.weighted = report.weighted || rule.weight;

    std::size_t rank = 0;
    for (const grammar::Symbol& symbol : rule.right) {
      if (grammar::is_word(symbol, grammar.kind)) words.insert(symbol.name);
      if (!symbol.nonterminal) continue;
      meet(symbol.name);
      ++rank;
    }
    report.rank = std::max(report.rank, rank);
  }
  report.rules = grammar.rules.size();
  report.states = states.size();
  report.words = words.size();
  for (const std::string_view state : states) {
    const std::optional<Choices>& own = choices[state];
    if (own && (own->negative || std::abs(own->sum.log()) > tolerance)) {
      report.improper.emplace_back(state);
    }
  }
  return negative;
}

}  // namespace

GrammarReport check(const Grammar& grammar) {
  const std::optional<grammar::RuleSet>& rules = grammar.contents().rules;
  if (!rules) {
    throw Error({grammar.contents().source},
                "`check` takes a context-free or a tree grammar, and this file is in the schema "
                "language; `ponens run` reports its faults");
  }
  GrammarReport report{
      .kind = rules->kind == grammar::Kind::context_free ? "context-free" : "regular tree",
      .start = rules->start};
  const bool negative = measure(grammar::merge_repeats(*rules), report);

  grammar::UselessSymbols useless = grammar::useless_symbols(*rules);
  report.undefined = std::move(useless.undefined);
  report.unreachable = std::move(useless.unreachable);
  report.unproductive = std::move(useless.unproductive);
  checks::Cycles cycles = checks::find_cycles(*rules);
  report.recursive = cycles.recursive;
  report.cycles = std::move(cycles.wordless);

  if (negative) return report;
  Result sum = weigh(grammar, {.semiring = "inside"});
  report.consistent = std::abs(sum.weight.log) <= tolerance;
  // The last warning of an infinite sum names a cycle. Without weights, any recursion is one.
  if (sum.weight.log == HUGE_VAL && !report.weighted) sum.warnings.pop_back();
  report.total = std::move(sum.weight);
  report.warnings = std::move(sum.warnings);
  return report;
}

}  // namespace ponens
