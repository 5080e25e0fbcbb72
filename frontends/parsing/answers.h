// Turns what the engine found into results.
#pragma once

#include <string>

#include "engine/deduction/deducer.h"
#include "frontends/api/result.h"

namespace ponens::parsing {

// With its weight, and a warning if that is infinite. It has no derivation yet.
Result accepted(const engine::Answer& answer, engine::Solution& solution,
                const engine::TermStore& terms);

Result rejected(const engine::Deducer& deducer, std::string reason);

// Whether the answer's weight is that of one proof, whose tree is then wanted.
bool has_best_proof(const engine::Answer& answer, const engine::Deducer& deducer);

}  // namespace ponens::parsing
