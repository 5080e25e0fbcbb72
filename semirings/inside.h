// The sum of the weights of all proofs.
#pragma once

#include "semirings/semiring.h"
#include "semirings/simple_fraction.h"

namespace ponens::semirings {

struct Inside {
  using Value = WideReal;
  static constexpr std::string_view name = "inside";
  static constexpr Properties properties{Cycles::sum, Lanes::sum_product};

  static Value zero() { return {}; }
  static Value one() { return WideReal::one(); }
  static Value infinity() { return WideReal::infinity(); }
  static Value plus(const Value& left, const Value& right) { return left + right; }
  static Value times(const Value& left, const Value& right) { return left * right; }
  // Weights such as 0.1 + 0.2 + 0.7 may round to slightly less than one, and still diverge.
  static Value star(const Value& value) {
    const WideReal gap = value.short_of_one();
    return gap.to_long_double() > 1e-12L ? one() / gap : infinity();
  }
  // A second critical cycle that uses this sum would magnify its error to the square root.
  static Value at_critical_point(const Value& estimate, double error) {
    return simple_fraction_near(estimate, error);
  }

  static std::optional<Value> read(const Number& number) {
    if (number.is_negative()) return {};
    return number.magnitude();
  }
  static double log(const Value& value) { return static_cast<double>(value.log()); }
  static std::string text(const Value& value) { return value.text(); }

  static double to_lane(const Value& value) { return static_cast<double>(value.to_long_double()); }
  static Value from_lane(double lane, std::int64_t exponent) {
    return WideReal(lane) * WideReal::power_of_two(exponent);
  }
};

}  // namespace ponens::semirings
