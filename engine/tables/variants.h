// Specializes each rule to each order that its positions can come in.
//
// A variant's table keeps only the rows that can fire in that order. Predicting over an empty span
// and completing over a longer one thus get tables of their own, and the steps of a cell can be
// counted out, each free position between its neighbours, with no search.
#pragma once

#include <map>
#include <vector>

#include "engine/tables/shape.h"
#include "engine/tables/table.h"

namespace ponens::engine {

struct Variant {
  struct Operand {
    RelationId relation;
    Positions ranks;
    bool truth;
  };

  const Rule* source;
  // The rule's position variables, and the rank of each among their values.
  std::vector<VariableId> variables;
  Shape ranks;
  Operand head;
  // A rule with fewer than two operands has the unit relation for the rest, starting with `vector`.
  Operand scalar;
  Operand vector;
  std::vector<std::shared_ptr<const Filter>> filters;
  Table table;
};

// The cells of one relation and shape.
struct CellKind {
  std::vector<bool> possible;           // The slots that can ever hold.
  std::vector<std::uint32_t> variants;  // Those that derive them.
};
using CellKinds = std::vector<std::map<Shape, CellKind>>;  // By relation.

// `kinds` comes with what facts make possible, and leaves with what the rules do too. The one cell
// of the relation `unit` has one slot, which always weighs one.
std::vector<Variant> specialize(std::span<const TableRule> rules,
                                std::span<const Relation> relations, RelationId unit,
                                const TermStore& terms, CellKinds& kinds);

}  // namespace ponens::engine
