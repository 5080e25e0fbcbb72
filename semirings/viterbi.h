// The weight of the best proof. Values are logarithms, so they do not underflow.
#pragma once

#include <algorithm>
#include <cmath>
#include <limits>
#include <stdexcept>

#include "semirings/semiring.h"

namespace ponens::semirings {

struct Viterbi {
  using Value = double;
  static constexpr std::string_view name = "viterbi";
  static constexpr Properties properties{Cycles::select, Lanes::max_plus, true};

  static Value zero() { return -std::numeric_limits<double>::infinity(); }
  static Value one() { return 0; }
  static Value infinity() { return -zero(); }
  static Value plus(Value left, Value right) { return std::max(left, right); }
  static Value times(Value left, Value right) {
    if (left == zero() || right == zero()) return zero();
    const double product = left + right;
    if (std::abs(product) > 1e15 && std::isfinite(product)) {
      throw std::range_error("a weight's exponent has more than 15 digits");
    }
    return product;
  }
  // A cycle such as 3 * 1/3 may round to slightly more than one.
  static Value star(Value value) { return value <= 1e-13 ? one() : infinity(); }

  static std::optional<Value> read(const Number& number) {
    if (number.is_negative()) return {};
    return static_cast<double>(number.magnitude().log());
  }
  static double log(Value value) { return value; }
  // The digits that a logarithm spends on a huge exponent are missing from the rest.
  static std::string text(Value value) {
    const double known = std::isfinite(value) ? 15.5 - std::log10(1 + std::abs(value)) : 1;
    return WideReal::exp(value).text(std::clamp(static_cast<int>(known), 1, 12));
  }

  static double to_lane(Value value) { return value; }
  static Value from_lane(double lane) { return lane; }
};

}  // namespace ponens::semirings
