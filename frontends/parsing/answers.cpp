#include "frontends/parsing/answers.h"

#include <cmath>

#include "engine/proofs/divergence.h"
#include "engine/terms/term_text.h"

namespace ponens::parsing {

Result accepted(const engine::Answer& answer, engine::Solution& solution,
                const engine::TermStore& terms) {
  Result result{.accepted = true, .weight = {answer.weight, answer.log_weight}};
  if (answer.log_weight == HUGE_VAL) {
    result.warnings.push_back(warning(
        {}, "the weight of " + short_text(terms, answer.item) +
                " is inf: " + short_text(terms, divergent_item(solution, terms, answer.item)) +
                " is on a cycle that adds to its weight without end"));
  }
  return result;
}

Result rejected(const engine::Deducer& deducer, std::string reason) {
  return {.weight = {deducer.evaluator().zero_text(), -HUGE_VAL}, .reason = std::move(reason)};
}

bool has_best_proof(const engine::Answer& answer, const engine::Deducer& deducer) {
  return deducer.evaluator().properties().best_proof && std::isfinite(answer.log_weight);
}

}  // namespace ponens::parsing
