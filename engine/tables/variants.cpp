#include "engine/tables/variants.h"

#include <optional>

#include "absl/algorithm/container.h"
#include "fmt/format.h"

namespace ponens::engine {
namespace {

// A pattern that is a position plus a constant.
struct Offset {
  VariableId variable;
  std::int64_t constant;
};

std::optional<Offset> as_offset(const Pattern& pattern, const TermStore& terms) {
  if (pattern.is_variable()) return Offset{pattern.value, 0};
  if (pattern.kind != Pattern::Kind::add && pattern.kind != Pattern::Kind::subtract) return {};
  const Pattern& left = pattern.arguments[0];
  const Pattern& right = pattern.arguments[1];
  if (!left.is_variable() || right.kind != Pattern::Kind::constant ||
      terms.kind(right.value) != TermKind::integer || terms.value(right.value) < 0) {
    return {};
  }
  const std::int64_t size = terms.value(right.value);
  return Offset{left.value, pattern.kind == Pattern::Kind::add ? size : -size};
}

// A rule with its positions in one order.
struct Ordered {
  const TableRule* rule;
  std::vector<VariableId> variables;
  Shape ranks;
  std::size_t version = 0;  // Of its operands, when its rows were last gone through.

  [[nodiscard]] std::optional<Position> rank(VariableId variable) const {
    const auto found = absl::c_find(variables, variable);
    if (found == variables.end()) return {};
    return ranks[found - variables.begin()];
  }

  [[nodiscard]] Variant::Operand operand(const CellPattern& cell) const {
    Variant::Operand result{cell.relation, {}, cell.truth};
    for (const VariableId variable : cell.positions) result.ranks.push_back(*rank(variable));
    return result;
  }

  // Whether the order alone makes a simple comparison false. Filters are still run on each step.
  [[nodiscard]] bool contradicts(const Literal& test, const TermStore& terms) const {
    if (test.test != Test::equal && test.test != Test::less && test.test != Test::less_equal) {
      return false;
    }
    const auto left = as_offset(test.arguments[0], terms);
    const auto right = as_offset(test.arguments[1], terms);
    if (!left || !right || !rank(left->variable) || !rank(right->variable)) return false;
    const auto order = *rank(left->variable) <=> *rank(right->variable);
    const auto needed = right->constant <=> left->constant;
    if (test.negated) {
      const bool plain = test.arguments[0].is_variable() && test.arguments[1].is_variable();
      return test.test == Test::equal && plain && std::is_eq(order);
    }
    if (test.test == Test::equal) return order != needed;
    if (std::is_gt(needed)) return false;
    return test.test == Test::less || std::is_lt(needed) ? !std::is_lt(order) : std::is_gt(order);
  }
};

class Specializer {
 public:
  Specializer(std::span<const Relation> relations, RelationId unit, CellKinds& kinds)
      : relations_(relations), unit_(unit), kinds_(kinds), versions_(relations.size()) {}

  // Marks the heads of the rows that can fire, and says whether any was new.
  bool spread(Ordered& ordered) {
    std::size_t version = 1;
    for (const CellPattern& cell : ordered.rule->operands) version += versions_[cell.relation];
    if (std::exchange(ordered.version, version) == version) return false;
    std::vector<bool>* possible = nullptr;
    bool changed = false;
    for_each_live_row(ordered, [&](std::size_t row) {
      if (possible == nullptr) possible = &head_kind(ordered).possible;
      const Slot head = ordered.rule->heads[row];
      if (!(*possible)[head]) changed = (*possible)[head] = true;
    });
    if (changed) ++versions_[ordered.rule->head.relation];
    return changed;
  }

  void add_variant(const Ordered& ordered, std::vector<Variant>& variants) {
    const TableRule& rule = *ordered.rule;
    std::vector<Table::Row> rows;
    for_each_live_row(ordered, [&](std::size_t index) {
      const auto row = rule.row(index);
      rows.push_back({row.empty() ? 0 : row[0], row.size() < 2 ? 0 : row[1], rule.heads[index],
                      rule.factors[index]});
    });
    if (rows.empty()) return;
    std::vector<Variant::Operand> operands;
    operands.reserve(rule.operands.size());
    for (const CellPattern& cell : rule.operands) operands.push_back(ordered.operand(cell));
    operands.resize(2, {unit_, {}, false});
    if (rule.operands.size() == 2 &&
        different(rows, &Table::Row::vector, operands[1].relation) <
            different(rows, &Table::Row::scalar, operands[0].relation)) {
      std::swap(operands[0], operands[1]);
      for (Table::Row& row : rows) std::swap(row.scalar, row.vector);
    }
    head_kind(ordered).variants.push_back(variants.size());
    variants.push_back({rule.source, ordered.variables, ordered.ranks, ordered.operand(rule.head),
                        operands[0], operands[1], rule.filters, Table(std::move(rows))});
  }

 private:
  CellKind& head_kind(const Ordered& ordered) {
    const Variant::Operand head = ordered.operand(ordered.rule->head);
    CellKind& kind = kinds_[head.relation][shape_of(head.ranks)];
    kind.possible.resize(relations_[head.relation].width);
    return kind;
  }

  template <class Visit>
  void for_each_live_row(const Ordered& ordered, Visit visit) const {
    const TableRule& rule = *ordered.rule;
    absl::InlinedVector<const std::vector<bool>*, 2> possible;
    for (const CellPattern& cell : rule.operands) {
      const auto found = kinds_[cell.relation].find(shape_of(ordered.operand(cell).ranks));
      if (found == kinds_[cell.relation].end()) return;
      possible.push_back(&found->second.possible);
    }
    for (std::size_t index = 0; index < rule.row_count(); ++index) {
      const auto row = rule.row(index);
      if ((row.empty() || (*possible[0])[row[0]]) && (row.size() < 2 || (*possible[1])[row[1]])) {
        visit(index);
      }
    }
  }

  [[nodiscard]] std::size_t different(const std::vector<Table::Row>& rows, Slot Table::Row::* side,
                                      RelationId relation) const {
    std::vector<bool> seen(relations_[relation].width);
    for (const Table::Row& row : rows) seen[row.*side] = true;
    return absl::c_count(seen, true);
  }

  std::span<const Relation> relations_;
  RelationId unit_;
  CellKinds& kinds_;
  std::vector<std::size_t> versions_;  // How often each relation has gained possible slots.
};

void add_orders(const TableRule& rule, const TermStore& terms, std::vector<Ordered>& out) {
  const std::vector<VariableId> variables = rule.variables();
  if (variables.size() > most_positions) {
    throw NotTabular(rule.source->location,
                     fmt::format("however it is folded, this rule joins {} positions at once, and "
                                 "tables take at most {}",
                                 variables.size(), most_positions));
  }
  for (Shape& ranks : all_shapes(variables.size())) {
    Ordered ordered{&rule, variables, std::move(ranks)};
    const auto fails = [&](const auto& filter) {
      return absl::c_any_of(filter->conditions,
                            [&](const Literal* test) { return ordered.contradicts(*test, terms); });
    };
    if (absl::c_none_of(rule.filters, fails)) out.push_back(std::move(ordered));
  }
}

}  // namespace

std::vector<Variant> specialize(std::span<const TableRule> rules,
                                std::span<const Relation> relations, RelationId unit,
                                const TermStore& terms, CellKinds& kinds) {
  std::vector<Ordered> orders;
  for (const TableRule& rule : rules) add_orders(rule, terms, orders);
  for (const TableRule& rule : rules) {
    const Relation& head = relations[rule.head.relation];
    if (!head.complement) continue;
    for (const Shape& shape : all_shapes(head.arity)) {
      kinds[rule.head.relation][shape].possible.assign(head.width, true);
    }
  }
  Specializer specializer(relations, unit, kinds);
  for (bool changed = true; changed;) {
    changed = false;
    for (Ordered& ordered : orders) changed = specializer.spread(ordered) || changed;
  }
  std::vector<Variant> variants;
  for (const Ordered& ordered : orders) specializer.add_variant(ordered, variants);
  return variants;
}

}  // namespace ponens::engine
