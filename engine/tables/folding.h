// Folds a rule into rules that join at most two operands each.
#pragma once

#include "engine/tables/table_rule.h"

namespace ponens::engine {

// Appends them to `out`, and the relations between them to `relations`. It takes the order of
// joins with the fewest positions at a time and, among those, the one with the fewest slots.
void fold(TableRule rule, std::vector<Relation>& relations, std::vector<TableRule>& out);

}  // namespace ponens::engine
