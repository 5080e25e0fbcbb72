#include "engine/tables/table.h"

#include <algorithm>

namespace ponens::engine {

Table::Table(std::vector<Row> rows) {
  constexpr std::size_t fewest_pairs = 3;
  std::stable_sort(rows.begin(), rows.end(), [](const Row& left, const Row& right) {
    return left.scalar != right.scalar ? left.scalar < right.scalar : left.vector < right.vector;
  });
  for (std::uint32_t index = 0; index < rows.size();) {
    Group group{rows[index].scalar, index, index, static_cast<std::uint32_t>(pair_slots.size()), 0};
    for (; index < rows.size() && rows[index].scalar == group.scalar; ++index) {
      const Row& row = rows[index];
      if (index == group.first_row || row.vector != pair_slots.back()) {
        pair_slots.push_back(row.vector);
      }
      heads.push_back(row.head);
      vector_slots.push_back(row.vector);
      pairs.push_back(pair_slots.size() - 1 - group.first_pair);
      factors.push_back(row.factor);
    }
    group.end_row = index;
    const std::size_t count = pair_slots.size() - group.first_pair;
    group.pair_count = count < fewest_pairs ? 0 : padded(count);
    pair_slots.resize(group.first_pair + group.pair_count, Slot{pair_slots.back()});
    groups.push_back(group);
  }
}

}  // namespace ponens::engine
