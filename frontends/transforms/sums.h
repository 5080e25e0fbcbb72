// Sums over infinitely many derivations. The engine's solver finds them, as the least solutions of
// a grammar's equations. A sum that diverges is infinite, and a negative weight is an error.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "frontends/grammar/rule_set.h"
#include "frontends/transforms/numbering.h"
#include "semirings/wide_real.h"

namespace ponens::transforms {

// For each nonterminal, whether it has a derivation without a rule of weight 0.
std::vector<bool> productive(const grammar::RuleSet& grammar, const Numbering& numbering);

// For each nonterminal, the weight of all its derivations.
std::vector<semirings::WideReal> total_weights(const grammar::RuleSet& grammar,
                                               const Numbering& numbering);

// For each nonterminal of a context-free grammar, the weight with which it derives no words.
std::vector<semirings::WideReal> empty_weights(const grammar::RuleSet& grammar,
                                               const Numbering& numbering);

// Each nonterminal that chain rules lead to from `source`, and the weight of all such paths. The
// first is `source` itself.
std::vector<std::pair<std::uint32_t, semirings::WideReal>> chain_weights(
    const grammar::RuleSet& grammar, const Numbering& numbering, std::uint32_t source);

semirings::WideReal weight_of(const grammar::Rule& rule);

// Multiplies the weight by a finite factor. A weight that changes is rounded, and loses its tie.
void scale(grammar::Rule& rule, const semirings::WideReal& factor);

}  // namespace ponens::transforms
