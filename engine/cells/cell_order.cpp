#include "engine/cells/cell_order.h"

#include "absl/algorithm/container.h"
#include "engine/graphs/component_walk.h"

namespace ponens::engine {

// The kernels stream vector operands, so the cells that share them should be filled together, while
// those are in the cache. That follows if the walk starts at the widest cell and finishes the
// scalar operands of each before it turns to the vector ones.
CellOrder::CellOrder(CellSpace& space) : vector_uses(space.size()) {
  std::vector<std::pair<Position, CellId>> roots;
  for (RelationId relation = 0; relation < space.tables().relations().size(); ++relation) {
    for (const CellId cell : space.cells_of(relation)) {
      const Positions positions = space.positions_of(cell);
      const auto [least, most] = absl::c_minmax_element(positions);
      roots.emplace_back(positions.empty() ? 0 : *most - *least, cell);
    }
  }
  absl::c_sort(roots, std::greater<>());

  const CellId unit = space.cell(space.tables().unit(), {});
  std::vector<CellStep> steps;
  const auto successors = [&](CellId cell, std::vector<CellId>& out) {
    steps.clear();
    space.steps(cell, steps);
    for (const CellStep& step : steps) {
      if (step.scalar != unit) out.push_back(step.scalar);
    }
    for (const CellStep& step : steps) {
      if (step.vector != unit) out.push_back(step.vector);
      if (space.tables().variants()[step.variant].table.is_wide()) ++vector_uses[step.vector];
    }
  };
  ComponentWalk walk;
  for (const auto& root : roots) {
    walk.from(root.second, successors, [&](std::span<CellId> members) {
      absl::c_sort(members);
      cells.insert(cells.end(), members.begin(), members.end());
      starts.push_back(cells.size());
      largest_component = std::max(largest_component, members.size());
      return true;
    });
  }
}

}  // namespace ponens::engine
