// The shape of a cell is the order of its positions: item(2, 5) and item(0, 1) have one shape, and
// item(3, 3) another. Cells of different shapes often hold very different slots.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "absl/container/inlined_vector.h"

namespace ponens::engine {

using Position = std::uint32_t;  // Its place among the input's positions, in the order of terms.
using Positions = absl::InlinedVector<Position, 8>;

// For each position, how many different ones are less.
using Shape = Positions;

// The shapes of more positions than this are too many to go through.
inline constexpr std::size_t most_positions = 7;

Shape shape_of(std::span<const Position> positions);
std::vector<Shape> all_shapes(std::size_t arity);
// How many different positions it has.
std::size_t rank_count(const Shape& shape);

}  // namespace ponens::engine
