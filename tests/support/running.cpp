#include "tests/support/running.h"

#include <array>
#include <cmath>

#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "frontends/reports/brackets.h"

namespace ponens::tests {

std::vector<Settings> every_engine(const std::string& semiring, bool light) {
  std::vector<Settings> all{{semiring, Engine::agenda, Agenda::fifo},
                            {semiring, Engine::agenda, Agenda::lifo},
                            {semiring, Engine::tables}};
  if (light && (semiring == "viterbi" || semiring == "boolean")) {
    all.push_back({semiring, Engine::agenda, Agenda::best});
  }
  return all;
}

std::string describe(const Settings& settings) {
  constexpr std::array engines{"auto", "agenda", "tables"};
  constexpr std::array agendas{"fifo", "lifo", "best"};
  return fmt::format("--semiring {} --engine {} --agenda {}", settings.semiring,
                     engines[static_cast<int>(settings.engine)],
                     agendas[static_cast<int>(settings.agenda)]);
}

Words split(const std::string& sentence) {
  return absl::StrSplit(sentence, ' ', absl::SkipEmpty());
}

Grammar cfg(const std::string& text) { return Grammar::from_string(text, "cfg"); }

Result parse(const Grammar& grammar, const std::string& schema_name, const std::string& sentence,
             const Settings& settings) {
  return Parser(grammar, Schema::load(schema_name), settings).parse(split(sentence));
}

std::string tree_of(const Result& result) {
  return result.derivations.empty() ? "no tree" : reports::brackets(result.derivations[0].tree);
}

Query run(const std::string& schema, const std::string& pattern, const Settings& settings) {
  return {Schema::from_string(schema), {}, pattern, settings};
}

std::string items(const std::string& schema, const std::string& pattern, const Settings& settings) {
  const Query query = run(schema, pattern, settings);
  Words found;
  for (const Result& result : query.results()) {
    if (result.accepted) found.push_back(result.item);
  }
  return absl::StrJoin(found, "; ");
}

std::string weights(const Query& query) {
  Words found;
  for (const Result& result : query.results()) {
    found.push_back(result.item + " = " + result.weight.text);
  }
  return absl::StrJoin(found, "; ");
}

std::string weights(const std::string& schema, const std::string& pattern,
                    const Settings& settings) {
  return weights(run(schema, pattern, settings));
}

std::string refusal(const std::string& schema, const Settings& settings) {
  return error_of([&] { run(schema, "goal", settings); });
}

bool same_log(double left, double right) {
  if (std::isinf(left) || std::isinf(right)) return left == right;
  return std::abs(left - right) <= 1e-9 + 1e-13 * std::abs(left);
}

}  // namespace ponens::tests
