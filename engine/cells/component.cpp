#include "engine/cells/component.h"

#include <algorithm>

namespace ponens::engine {

void Component::assign(CellSpace& space, std::span<const CellId> members) {
  const auto place = [&](CellId cell) {
    if (cell < members.front() || cell > members.back()) return InnerStep::outside;
    const auto found = std::lower_bound(members.begin(), members.end(), cell);
    return *found == cell ? static_cast<std::uint32_t>(found - members.begin())
                          : InnerStep::outside;
  };
  cells = members;
  relations.clear();
  shapes.clear();
  inner.clear();
  outer.clear();
  outer_starts = {0};
  for (std::uint32_t member = 0; member < members.size(); ++member) {
    relations.push_back(space.relation_of(members[member]));
    space.steps(members[member], outer);
    const auto is_inner = [&](const CellStep& step) {
      const std::array places{place(step.scalar), place(step.vector)};
      if (places[0] == InnerStep::outside && places[1] == InnerStep::outside) return false;
      shapes.push_back({step.variant, member, places});
      inner.push_back(step);
      return true;
    };
    outer.erase(std::remove_if(outer.begin() + outer_starts.back(), outer.end(), is_inner),
                outer.end());
    outer_starts.push_back(outer.size());
  }
}

}  // namespace ponens::engine
