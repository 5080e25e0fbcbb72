// What either engine has found out about one input, in the terms of the schema as written.
//
// Best proofs and the causes of divergence are worked out once, on this interface.
#pragma once

#include <string>
#include <vector>

#include "absl/container/inlined_vector.h"
#include "engine/language/syntax.h"
#include "engine/proofs/uses.h"

namespace ponens::engine {

// One way to derive an item: by a rule from premises, or as a fact.
struct Step {
  Term item = no_term;
  double log_weight = 0;  // Of its own weight times its premises'.
  const Rule* rule = nullptr;
  const Fact* fact = nullptr;
  absl::InlinedVector<Term, 3> premises;
};

class Solution {
 public:
  virtual ~Solution() = default;

  // The items of a predicate that hold.
  virtual std::vector<Term> items(PredicateId predicate) = 0;
  // The rest take an item that holds.
  virtual std::string weight_text(Term item) = 0;
  virtual double log_weight(Term item) = 0;
  virtual std::optional<double> entropy(Term item) = 0;  // Empty unless the semiring has it.
  // The steps, in any order, whose product of weights has a logarithm of at least `floor`.
  virtual std::vector<Step> steps(Term item, double floor) = 0;
  // For a solution in the inside semiring, and an item of finite weight.
  virtual Uses uses(Term item, bool list_items) = 0;
};

}  // namespace ponens::engine
