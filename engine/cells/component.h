// Cells that depend on each other, with their steps sorted into those among them and the rest.
#pragma once

#include <span>
#include <vector>

#include "engine/cells/cell_space.h"
#include "engine/cells/schedule.h"

namespace ponens::engine {

struct Component {
  // `members` are in the order of their ids.
  void assign(CellSpace& space, std::span<const CellId> members);

  // A member's steps from earlier cells alone. Those of one variant stand together.
  [[nodiscard]] std::span<const CellStep> outer_steps(std::size_t member) const {
    return std::span(outer).subspan(outer_starts[member],
                                    outer_starts[member + 1] - outer_starts[member]);
  }

  std::span<const CellId> cells;
  std::vector<RelationId> relations;
  std::vector<InnerStep> shapes;
  std::vector<CellStep> inner;  // The same steps, with their operands' ids.
  std::vector<CellStep> outer;
  std::vector<std::size_t> outer_starts;
};

// Calls `visit(steps)` for each run of steps of one variant.
template <class Visit>
void for_each_variant(std::span<const CellStep> steps, Visit visit) {
  while (!steps.empty()) {
    std::size_t count = 1;
    while (count < steps.size() && steps[count].variant == steps[0].variant) ++count;
    visit(steps.first(count));
    steps = steps.subspan(count);
  }
}

}  // namespace ponens::engine
