#include "engine/tables/table.h"

#include <algorithm>

namespace ponens::engine {

namespace {

// Additions to one head wait for each other, so each head's rows are spaced evenly through a group.
void spread_heads(std::span<Table::Row> rows) {
  std::stable_sort(rows.begin(), rows.end(), [](const Table::Row& left, const Table::Row& right) {
    return left.head < right.head;
  });
  std::vector<std::pair<double, Table::Row>> spaced;
  for (std::size_t first = 0, end = 0; first < rows.size(); first = end) {
    while (end < rows.size() && rows[end].head == rows[first].head) ++end;
    const double phase = static_cast<double>(first) / static_cast<double>(rows.size());
    for (std::size_t index = first; index < end; ++index) {
      spaced.emplace_back(
          (static_cast<double>(index - first) + phase) / static_cast<double>(end - first),
          rows[index]);
    }
  }
  std::stable_sort(spaced.begin(), spaced.end(),
                   [](const auto& left, const auto& right) { return left.first < right.first; });
  std::transform(spaced.begin(), spaced.end(), rows.begin(),
                 [](const auto& entry) { return entry.second; });
}

}  // namespace

Table::Table(std::vector<Row> rows) {
  constexpr std::size_t fewest_pairs = 3;
  std::stable_sort(rows.begin(), rows.end(), [](const Row& left, const Row& right) {
    return left.scalar != right.scalar ? left.scalar < right.scalar : left.vector < right.vector;
  });
  std::vector<Slot> slots;
  for (std::uint32_t first = 0, end = 0; first < rows.size(); first = end) {
    slots.clear();
    for (; end < rows.size() && rows[end].scalar == rows[first].scalar; ++end) {
      if (slots.empty() || rows[end].vector != slots.back()) slots.push_back(rows[end].vector);
    }
    const auto members = std::span(rows).subspan(first, end - first);
    if (members.size() > lane_block) spread_heads(members);
    for (const Row& row : members) {
      heads.push_back(row.head);
      vector_slots.push_back(row.vector);
      pairs.push_back(std::lower_bound(slots.begin(), slots.end(), row.vector) - slots.begin());
      factors.push_back(row.factor);
    }
    slots.resize(slots.size() < fewest_pairs ? 0 : padded(slots.size()), Slot{slots.back()});
    groups.push_back({members[0].scalar, first, end, static_cast<std::uint32_t>(pair_slots.size()),
                      static_cast<std::uint32_t>(slots.size())});
    pair_slots.insert(pair_slots.end(), slots.begin(), slots.end());
  }
}

}  // namespace ponens::engine
