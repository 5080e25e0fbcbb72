// When two proofs count as equally good.
#pragma once

#include <cmath>

namespace ponens::engine {

// The least logarithm that ties with `best`. Engines multiply in different orders, so their
// rounding errors differ; the margin is well above those, and below the digits that are printed.
inline double tie_floor(double best) {
  return std::isinf(best) ? best : best - 5e-13 * (1 + std::abs(best));
}

}  // namespace ponens::engine
