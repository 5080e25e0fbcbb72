// Tells positions from symbols, and cuts each rule along that line.
#pragma once

#include <deque>
#include <vector>

#include "engine/agenda/plan.h"
#include "engine/tables/table_rule.h"

namespace ponens::engine {

struct SplitRule {
  // The operands are the premises that depend on the input, then the conditions that do. No rows.
  TableRule cells;
  std::size_t premise_operands = 0;
  // Without positions. Its premises are the operands, then the premises that the grammar settles.
  Rule symbols;
  // The conditions have a variable of their own, so they may hold in several ways.
  bool existential = false;
};

struct SplitSchema {
  // The plan's, then one for each negated item, which stands for its complement.
  std::vector<Predicate> predicates;
  std::vector<bool> derived;
  std::vector<std::vector<bool>> is_position;  // By predicate and argument.
  std::vector<SplitRule> rules;                // The plan's, then those of the added predicates.
  std::vector<Rule> slot_rules;                // These only call for the slots of complements.
  std::vector<Term> constant_positions;
  // No symbol of the input is used unless a symbol from elsewhere matches it.
  bool ignores_new_symbols = true;
  std::deque<Rule> rewritten;  // What the filters point into.
};

// Throws NotTabular if some rule mixes the two.
SplitSchema split_schema(const Plan& plan, TermStore& terms);

}  // namespace ponens::engine
