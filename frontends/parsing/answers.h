// Turns what the engine found into results.
#pragma once

#include <functional>
#include <string>

#include "engine/deduction/deducer.h"
#include "frontends/api/result.h"
#include "frontends/parsing/proof_tree.h"

namespace ponens::parsing {

// Says whether a tree fits the input, and may then relabel it. If it is empty, none does.
using Fit = std::function<bool(ProofTree&, const engine::Proof&)>;

// With its weight, the derivations and marginals that the deducer's settings ask for, and a warning
// for what is infinite. A proof that reads as no tree that fits gets a warning too, unless
// `any_schema`: then none is expected, and --kbest shows the proofs themselves.
Result accepted(const engine::Answer& answer, const engine::Deduction& deduction,
                const engine::Deducer& deducer, engine::TermStore& terms, const Fit& fit,
                bool any_schema = false);

Result rejected(const engine::Deducer& deducer, std::string reason);

}  // namespace ponens::parsing
