#include "engine/proofs/tree_value.h"

#include "engine/agenda/join_order.h"

namespace ponens::engine {
namespace {

Term run_clause(const Step& step, const std::vector<Term>& values, TermStore& terms) {
  const Rule& rule = *step.rule;
  Bindings bindings(terms, rule.variables.size());
  Bound bound(rule.variables);
  bindings.match_arguments(rule.head.arguments, step.item);
  bound.add(variables_of(rule.head));
  for (std::size_t index = 0; index < rule.premises.size(); ++index) {
    bindings.match_arguments(rule.premises[index].arguments, step.premises[index]);
    bound.add(variables_of(rule.premises[index]));
  }
  for (std::size_t index = 0; index < rule.tree->parts.size(); ++index) {
    const Term part = values[index];
    if (part == no_term || !bindings.match(rule.tree->parts[index], part)) return no_term;
    bound.add(variables_of(rule.tree->parts[index]));
  }
  std::vector<const Literal*> conditions;
  for (const Literal& condition : rule.tree->conditions) conditions.push_back(&condition);
  Term value = no_term;
  BuiltinJoin(conditions, bound).first(bindings, [&] { value = bindings.build(rule.tree->value); });
  return value;
}

}  // namespace

Term tree_value(const Proof& proof, TermStore& terms) {
  // Read backward, the values of a step's premises are on top of the stack, the first uppermost.
  std::vector<Term> stack;
  std::vector<Term> values;
  for (std::size_t index = proof.steps.size(); index-- > 0;) {
    const Step& step = *proof.steps[index];
    values.assign(stack.rbegin(), stack.rbegin() + step.premises.size());
    stack.resize(stack.size() - values.size());
    if (step.rule != nullptr && step.rule->tree) {
      stack.push_back(run_clause(step, values, terms));
    } else {
      std::erase(values, empty_list);
      stack.push_back(values.empty() ? empty_list : values[0]);
    }
  }
  return stack.back();
}

}  // namespace ponens::engine
