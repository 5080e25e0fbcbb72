#include "engine/deduction/forest_solution.h"

namespace ponens::engine {

ForestSolution::ForestSolution(const Plan& plan, std::shared_ptr<const Saturation> saturation,
                               const Evaluator& evaluator, ForestSolution* below)
    : plan_(plan),
      saturation_(std::move(saturation)),
      below_(below),
      weights_(
          evaluator.weigh(plan, *saturation_, below == nullptr ? nullptr : &below->weights())) {
  if (below == nullptr) weights_->weigh_all();
}

std::vector<Term> ForestSolution::items(PredicateId predicate) {
  if (!plan_.derives(predicate)) return below_->items(predicate);
  std::vector<Term> found;
  for (ItemId item = chart().first(); item < chart().size(); ++item) {
    if (chart().predicate(item) == predicate) found.push_back(chart().term(item));
  }
  return found;
}

std::string ForestSolution::weight_text(Term item) {
  return has_own(item) ? weights_->text(chart().find(item)) : below_->weight_text(item);
}

double ForestSolution::log_weight(Term item) {
  return has_own(item) ? weights_->log(chart().find(item)) : below_->log_weight(item);
}

std::optional<double> ForestSolution::entropy(Term item) {
  return has_own(item) ? weights_->entropy(chart().find(item)) : below_->entropy(item);
}

std::vector<Step> ForestSolution::steps(Term item, double floor) {
  if (!has_own(item)) return below_->steps(item, floor);
  std::vector<Step> found;
  const auto consider = [&](std::uint32_t origin, std::span<const ItemId> premises) {
    double total = weights_->log_of_origin(origin);
    for (const ItemId premise : premises) total += weights_->log(premise);
    if (total < floor) return;
    Step& step = found.emplace_back(Step{item, total});
    if (origin >= Forest::fact_bit) {
      step.fact = saturation_->facts[origin - Forest::fact_bit];
    } else {
      step.rule = &plan_.rules()[origin];
    }
    for (const ItemId premise : premises) step.premises.push_back(chart().term(premise));
  };
  saturation_->forest.for_each_step(chart().find(item), consider);
  return found;
}

Uses ForestSolution::uses(Term item, bool list_items) {
  if (!has_own(item)) return below_->uses(item, list_items);
  if (below_ == nullptr) return {.settled = {{chart().find(item), semirings::WideReal(1)}}};
  std::vector<semirings::WideReal> all(chart().size());
  all[chart().find(item)] = semirings::WideReal(1);
  log_weight(item);
  weights_->spread_uses(all);
  Uses uses;
  for (ItemId id = 0; id < (list_items ? chart().size() : chart().first()); ++id) {
    if (all[id].is_zero()) continue;
    if (id < chart().first()) {
      uses.settled.emplace_back(id, all[id]);
    } else {
      uses.items.emplace_back(chart().term(id), all[id]);
    }
  }
  return uses;
}

}  // namespace ponens::engine
