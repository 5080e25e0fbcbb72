// The least total cost of a proof. Values are minus the costs, so that the best is the greatest.
#pragma once

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "semirings/semiring.h"

namespace ponens::semirings {

struct Tropical {
  using Value = double;
  static constexpr std::string_view name = "tropical";
  static constexpr Properties properties{
      .cycles = Cycles::select, .lanes = Lanes::max_plus, .best_proof = true, .costs = true};

  static Value zero() { return -HUGE_VAL; }
  static Value one() { return 0; }
  static Value infinity() { return HUGE_VAL; }
  static Value plus(Value left, Value right) { return std::max(left, right); }
  static Value times(Value left, Value right) {
    if (left == zero() || right == zero()) return zero();
    return std::isinf(left) || std::isinf(right) ? infinity() : within_range(left + right);
  }
  // A cycle such as 0.3 - 0.1 - 0.2 may round to slightly less than nothing.
  static Value star(Value value) { return value <= 1e-13 ? one() : infinity(); }

  static std::optional<Value> read(const Number& number) {
    const Value size = within_range(static_cast<double>(number.magnitude().to_long_double()));
    return number.is_negative() ? size : 0 - size;
  }
  static double log(Value value) { return value; }
  static std::string text(Value value) {
    return (value > 0 ? "-" : "") + WideReal(std::abs(value)).text();
  }

  static double to_lane(Value value) { return value; }
  static Value from_lane(double lane) { return lane; }

 private:
  static Value within_range(Value value) {
    if (std::isinf(value)) throw std::range_error("a cost has more than 308 digits");
    return value;
  }
};

}  // namespace ponens::semirings
