#include "frontends/parsing/surprisal.h"

#include <cmath>
#include <numbers>

#include "absl/algorithm/container.h"
#include "fmt/format.h"

namespace ponens::parsing {
namespace {

Settings summing(const Settings& settings) {
  if (engine::Evaluator::of(settings)->properties().costs) {
    throw Error(fmt::format(
        "surprisal reads the weights as probabilities, and `{}` reads them as costs; use another "
        "semiring",
        settings.semiring));
  }
  return {.semiring = "inside", .engine = settings.engine, .max_items = settings.max_items};
}

}  // namespace

Surprisal::Surprisal(const LoadedGrammar& grammar, const Settings& settings,
                     const std::optional<std::string>& unknown)
    : deducer_(grammar, {schema_for_rules("prefix", grammar), summing(settings), unknown,
                         std::make_shared<const Source>("query", "prefix(J)")}) {
  if (prefix_logs(std::vector<std::string>())[0] == HUGE_VAL) {
    throw Error(
        "the grammar's derivations together weigh inf, so its words have no probabilities; give "
        "it weights that sum to 1 for each left side, as `ponens train` does");
  }
}

std::vector<double> Surprisal::prefix_logs(const Input& sentence) const {
  const InputDeducer::Run run(deducer_, sentence);
  std::vector<double> logs;
  logs.reserve(sentence.words().size() + 1);
  // The answers are in the order of their positions, and a prefix holds only if all shorter do.
  for (const engine::Answer& answer : run.deduction.answers) logs.push_back(answer.log_weight);
  logs.resize(sentence.words().size() + 1, -HUGE_VAL);
  return logs;
}

std::vector<double> Surprisal::of(const Input& sentence) const {
  const std::vector<double> logs = prefix_logs(sentence);
  if (absl::c_linear_search(logs, HUGE_VAL)) {
    throw Error("a prefix of this sentence weighs inf, since a cycle is too near 1 to sum");
  }
  std::vector<double> bits;
  bits.reserve(logs.size() - 1);
  for (std::size_t end = 1; end < logs.size(); ++end) {
    if (logs[end] == -HUGE_VAL) {
      bits.push_back(HUGE_VAL);
      continue;
    }
    // A word that is certain must not get rounding for its surprisal.
    const double nats = logs[end - 1] - logs[end];
    const double noise = 1e-13 + 1e-15 * std::abs(logs[end]);
    bits.push_back(nats > noise ? nats / std::numbers::ln2 : 0);
  }
  return bits;
}

}  // namespace ponens::parsing
