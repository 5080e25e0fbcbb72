// The order of work inside a component of cells, slot by slot.
//
// Unary rules, empty rules and prediction make a cell depend on itself or on its fellows. Most
// components of a parse are alike, so each kind gets a schedule once.
#pragma once

#include <array>
#include <vector>

#include "engine/tables/tables.h"

namespace ponens::engine {

// A step with an operand in its head's component. Cells are given by their place in the component.
struct InnerStep {
  static constexpr std::uint32_t outside = ~0U;

  std::uint32_t variant;
  std::uint32_t head;
  std::array<std::uint32_t, 2> operands;  // The scalar one, then the vector one.

  friend bool operator==(const InnerStep&, const InnerStep&) = default;
  template <class Hash>
  friend Hash AbslHashValue(Hash hash, const InnerStep& step) {
    return Hash::combine(std::move(hash), step.variant, step.head, step.operands);
  }
};

struct Schedule {
  // A row of an inner step, seen from one of its operands.
  struct Link {
    Slot head;
    Slot own;
    Slot other;
    std::uint32_t row;
  };
  // Links of one step, seen from one side and sorted by head. If they are `alike` in their own
  // slot, and that is zero, all are skipped at once.
  struct Run {
    std::uint32_t step;
    std::uint32_t side;
    bool alike;
    std::uint32_t first_link;
    std::uint32_t end_link;
  };
  // A row whose head is on a cycle with one or both of its operands.
  struct CyclicRow {
    static constexpr std::uint32_t known = ~0U;
    std::uint32_t step;
    std::uint32_t row;
    std::uint32_t head;  // Its place among the cycle's members, as are the unknowns.
    std::array<Slot, 2> slots;
    std::array<std::uint32_t, 2> unknowns;
  };
  // Slots whose weights depend on each other.
  struct Cycle {
    std::size_t after_runs;
    std::vector<std::pair<std::uint32_t, Slot>> members;  // Cell and slot.
    std::vector<CyclicRow> rows;
  };

  // `relations` has that of each cell of the component.
  Schedule(const Tables& tables, std::span<const RelationId> relations,
           std::span<const InnerStep> steps);

  std::vector<std::uint32_t> cell_starts;  // A slot's node is its cell's start plus the slot.
  std::vector<Link> links;

  // If some condition reads the component, what holds is found first, by these runs. They are
  // sorted by the node that sets them off, and `spread_starts` has the first for each node.
  std::vector<Run> spread;
  std::vector<std::uint32_t> spread_starts;

  // Then the weights: each run comes after all that add to the slots that it reads.
  std::vector<Run> runs;
  std::vector<Cycle> cycles;
};

}  // namespace ponens::engine
