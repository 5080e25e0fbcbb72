#include "engine/tables/slots.h"

#include "absl/algorithm/container.h"
#include "engine/tables/slot_order.h"

namespace ponens::engine {
namespace {

absl::InlinedVector<Term, 4> arguments_where(const TermStore& terms, Term item,
                                             const std::vector<bool>& is_position, bool wanted) {
  absl::InlinedVector<Term, 4> chosen;
  const auto arguments = terms.arguments(item);
  for (std::size_t index = 0; index < arguments.size(); ++index) {
    if (is_position[index] == wanted) chosen.push_back(arguments[index]);
  }
  return chosen;
}

Saturation derive_slots(const Plan& plan, TermStore& terms, const std::vector<Fact>& seeds,
                        const Limits& limits) {
  std::vector<const Fact*> facts;
  facts.reserve(seeds.size());
  for (const Fact& seed : seeds) facts.push_back(&seed);
  try {
    return saturate(plan, terms, std::move(facts), limits);
  } catch (const Error& error) {
    const bool is_limit = dynamic_cast<const LimitError*>(&error) != nullptr;
    if (!is_limit && dynamic_cast<const GaveUp*>(&error) != nullptr) throw;
    throw TooManySlots(error.location(),
                       "with the positions left out, this rule makes too many different items, or "
                       "endlessly many; keep stacks and counters out of the items");
  }
}

}  // namespace

Slots::Slots(SplitSchema& schema, const Chart& settled, std::span<const Fact* const> examples,
             const Limits& limits, TermStore& terms, std::vector<Factor>& factors)
    : is_position_(schema.is_position), terms_(schema.predicates.size()) {
  std::vector<Predicate> erased = schema.predicates;
  for (PredicateId id = 0; id < erased.size(); ++id) {
    names_.push_back(erased[id].name);
    if (schema.derived[id]) erased[id].name = terms.atom("slot\r" + std::to_string(id));
    erased_names_.push_back(erased[id].name);
  }
  std::vector<Fact> seeds;
  for (const Fact* example : examples) {
    const auto symbols =
        arguments_where(terms, example->item, is_position_[example->predicate], false);
    seeds.push_back(
        {example->predicate, terms.compound(erased_names_[example->predicate], symbols)});
  }
  std::vector<Rule> rules;
  rules.reserve(schema.rules.size());
  for (const SplitRule& rule : schema.rules) rules.push_back(rule.symbols);
  rules.insert(rules.end(), schema.slot_rules.begin(), schema.slot_rules.end());
  const Plan plan(std::move(rules), std::move(erased), schema.derived, &settled, terms);
  const Saturation derived = derive_slots(plan, terms, seeds, limits);

  const Chart& chart = derived.chart;
  const SlotOrder order(derived, schema);
  const std::vector<bool>& brief = order.brief;
  std::vector<Slot> slot_of(brief.size());
  slots_.reserve(brief.size());
  first_brief_.resize(terms_.size());
  for (const ItemId item : order.items) {
    std::vector<Term>& known = terms_[chart.predicate(item)];
    slot_of[item - chart.first()] = slots_[chart.term(item)] = known.size();
    known.push_back(chart.term(item));
    if (!brief[item - chart.first()]) first_brief_[chart.predicate(item)] = known.size();
  }

  std::vector<Slot> row;
  struct RowStep {
    std::uint32_t origin;
    std::uint64_t briefs;  // A bit for each of the first operands, from the top.
    std::span<const ItemId> premises;
  };
  std::vector<RowStep> steps;
  for (const ItemId item : order.items) {
    steps.clear();
    derived.forest.for_each_step(item, [&](std::uint32_t origin, std::span<const ItemId> premises) {
      if (origin >= schema.rules.size()) return;
      std::uint64_t briefs = 0;
      const std::size_t count =
          std::min<std::size_t>(schema.rules[origin].cells.operands.size(), 64);
      for (const ItemId operand : premises.first(count)) {
        briefs = 2 * briefs + (brief[operand - chart.first()] ? 1 : 0);
      }
      steps.push_back({origin, briefs, premises});
    });
    absl::c_sort(steps, [](const RowStep& left, const RowStep& right) {
      if (left.origin != right.origin) return left.origin < right.origin;
      if (left.briefs != right.briefs) return left.briefs < right.briefs;
      return absl::c_lexicographical_compare(left.premises, right.premises);
    });
    for (const auto& [origin, briefs, premises] : steps) {
      TableRule& rule = schema.rules[origin].cells;
      row.clear();
      for (const ItemId operand : premises.first(rule.operands.size())) {
        row.push_back(slot_of[operand - chart.first()]);
      }
      const auto rest = premises.subspan(row.size());
      const bool weighted = rule.source->weight || !rest.empty();
      rule.add_row(slot_of[item - chart.first()], weighted ? factors.size() : factor_one, row);
      if (weighted) factors.push_back({rule.source, {rest.begin(), rest.end()}});
    }
  }
}

std::optional<Slot> Slots::find(Term symbols) const {
  const auto found = slots_.find(symbols);
  if (found == slots_.end()) return {};
  return found->second;
}

ItemParts Slots::take_apart(const TermStore& terms, PredicateId predicate, Term item) const {
  const auto symbols = arguments_where(terms, item, is_position_[predicate], false);
  return {terms.find_compound(erased_names_[predicate], symbols),
          arguments_where(terms, item, is_position_[predicate], true)};
}

Term Slots::put_together(TermStore& terms, PredicateId predicate, Slot slot,
                         std::span<const Term> positions) const {
  const Term erased = terms_[predicate][slot];
  auto symbol = terms.arguments(erased).begin();
  auto position = positions.begin();
  absl::InlinedVector<Term, 8> arguments;
  for (const bool is_position : is_position_[predicate]) {
    arguments.push_back(is_position ? *position++ : *symbol++);
  }
  return terms.compound(names_[predicate], arguments);
}

}  // namespace ponens::engine
