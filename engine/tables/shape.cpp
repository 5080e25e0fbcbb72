#include "engine/tables/shape.h"

#include <algorithm>

namespace ponens::engine {

Shape shape_of(std::span<const Position> positions) {
  Positions sorted(positions.begin(), positions.end());
  std::sort(sorted.begin(), sorted.end());
  const auto* end = std::unique(sorted.begin(), sorted.end());
  Shape shape;
  for (const Position position : positions) {
    shape.push_back(std::find(sorted.cbegin(), end, position) - sorted.cbegin());
  }
  return shape;
}

std::vector<Shape> all_shapes(std::size_t arity) {
  if (arity == 0) return {Shape()};
  std::vector<Shape> shapes;
  for (const Shape& shorter : all_shapes(arity - 1)) {
    // The odd places are those of the other positions, and the even ones the gaps around them.
    for (Position place = 0; place <= 2 * rank_count(shorter); ++place) {
      Positions positions;
      for (const Position rank : shorter) positions.push_back(2 * rank + 1);
      positions.push_back(place);
      shapes.push_back(shape_of(positions));
    }
  }
  return shapes;
}

std::size_t rank_count(const Shape& shape) {
  return shape.empty() ? 0 : *std::max_element(shape.begin(), shape.end()) + 1;
}

}  // namespace ponens::engine
