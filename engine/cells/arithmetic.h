// The two ways to compute with the values in cells: as the semiring does, or in SIMD lanes.
//
// Lanes hold plain doubles. For sums of products, each cell has a power of two that all its values
// share. Whatever doubles cannot hold is noticed, and the input is then filled again, exactly.
#pragma once

#include <cfenv>
#include <cmath>
#include <cstdint>
#include <vector>

#include "engine/cells/array_pool.h"
#include "engine/cells/kernels.h"
#include "semirings/boolean.h"
#include "semirings/semiring.h"
#include "semirings/tropical.h"
#include "semirings/viterbi.h"

namespace ponens::engine {

// Thrown when lanes would lose range or digits.
struct BeyondLanes {};

template <semirings::Semiring S>
struct ExactArithmetic {
  using Semiring = S;
  using Value = typename S::Value;
  static constexpr bool lanes = false;
  static constexpr bool scaled = false;

  static Value zero() { return S::zero(); }
  static Value one() { return S::one(); }
  static Value plus(const Value& left, const Value& right) { return S::plus(left, right); }
  static Value times(const Value& left, const Value& right) { return S::times(left, right); }
  static Value power_of_two(std::int64_t /*exponent*/) { return one(); }

  static const Value& from_semiring(const Value& value) { return value; }
  static const Value& to_semiring(const Value& value, std::int64_t /*exponent*/) { return value; }
};

template <semirings::Semiring S>
struct LaneArithmetic {
  using Semiring = S;
  using Value = double;
  static constexpr bool lanes = true;
  static constexpr bool scaled = S::properties.lanes == semirings::Lanes::sum_product;

  static double zero() { return scaled ? 0 : -HUGE_VAL; }
  static double one() { return scaled ? 1 : 0; }
  static double plus(double left, double right) {
    if constexpr (scaled) return left + right;
    return left > right ? left : right;
  }
  static double times(double left, double right) { return scaled ? left * right : left + right; }
  static double power_of_two(std::int64_t exponent) {
    if (!scaled || exponent == 0) return one();
    if (std::abs(exponent) > 1000) throw BeyondLanes();
    return std::ldexp(1.0, static_cast<int>(exponent));
  }
  static const kernels::Kernels& simd() { return kernels::chosen(!scaled); }
  static void combine(std::span<const kernels::ScaledRow> rows, std::size_t length, double* out) {
    simd().sum_rows(rows, length, out);
  }

  static double from_semiring(const typename S::Value& value) {
    if (value == S::zero()) return zero();
    const double lane = S::to_lane(value);
    if (scaled ? !std::isnormal(lane) : !std::isfinite(lane)) throw BeyondLanes();
    return lane;
  }
  static typename S::Value to_semiring(double lane, std::int64_t exponent) {
    if constexpr (scaled) {
      return S::from_lane(lane, exponent);
    } else {
      return S::from_lane(lane);
    }
  }
};

// In cells these semirings are the tropical one under other names, so they share its code. Another
// with the same lanes may have values that no lane holds, or a `star` of its own.
template <semirings::Semiring S>
using CellSemiring = std::conditional_t<std::is_same_v<S, semirings::Viterbi> ||
                                            std::is_same_v<S, semirings::Boolean>,
                                        semirings::Tropical, S>;

// The processor flags every operation that leaves the range of doubles, at no cost to the kernels.
class RangeWatch {
 public:
  RangeWatch() { std::feclearexcept(faults); }
  static void check() {
    if (std::fetestexcept(faults) != 0) throw BeyondLanes();
  }

 private:
  static constexpr int faults = FE_UNDERFLOW | FE_OVERFLOW | FE_INVALID;
};

}  // namespace ponens::engine
