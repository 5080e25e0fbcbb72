// The solution that the agenda engine gives: a chart, its forest and their weights.
#pragma once

#include <memory>

#include "engine/deduction/evaluator.h"
#include "engine/proofs/solution.h"

namespace ponens::engine {

class ForestSolution final : public Solution {
 public:
  // `below` has the items that the grammar settles. Without it these are those: they are all
  // weighed at once, and any number of threads may then read them.
  ForestSolution(const Plan& plan, std::shared_ptr<const Saturation> saturation,
                 const Evaluator& evaluator, ForestSolution* below);

  [[nodiscard]] const Chart& chart() const { return saturation_->chart; }
  [[nodiscard]] ForestWeights& weights() const { return *weights_; }
  [[nodiscard]] bool has_own(Term item) const { return chart().find(item) != no_item; }

  std::vector<Term> items(PredicateId predicate) override;
  std::string weight_text(Term item) override;
  double log_weight(Term item) override;
  std::optional<double> entropy(Term item) override;
  std::vector<Step> steps(Term item, double floor) override;
  Uses uses(Term item, bool list_items) override;

 private:
  const Plan& plan_;
  std::shared_ptr<const Saturation> saturation_;
  ForestSolution* below_;
  std::unique_ptr<ForestWeights> weights_;
};

}  // namespace ponens::engine
