#include "engine/proofs/tree_value.h"

#include "engine/agenda/join_order.h"

namespace ponens::engine {
namespace {

Term run_clause(const Proof::Line& line, const std::vector<Term>& values, TermStore& terms) {
  const Rule& rule = *line.step.rule;
  Bindings bindings(terms, rule.variables.size());
  Bound bound(rule.variables);
  bindings.match_arguments(rule.head.arguments, line.item);
  bound.add(variables_of(rule.head));
  for (std::size_t index = 0; index < rule.premises.size(); ++index) {
    bindings.match_arguments(rule.premises[index].arguments, line.step.premises[index]);
    bound.add(variables_of(rule.premises[index]));
  }
  for (std::size_t index = 0; index < rule.tree->parts.size(); ++index) {
    const Term part = values[line.premises[index]];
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
  std::vector<Term> values;
  for (const Proof::Line& line : proof.lines) {
    Term value = empty_list;
    if (line.step.rule != nullptr && line.step.rule->tree) {
      value = run_clause(line, values, terms);
    } else {
      for (const std::uint32_t premise : line.premises) {
        if (value == empty_list) value = values[premise];
      }
    }
    values.push_back(value);
  }
  return values.back();
}

}  // namespace ponens::engine
