// A finite real number as the sum of two doubles, which gives it some 31 digits (Dekker 1971).
//
// A long double would not do: it has 19 digits on x86-64, 16 on a Mac with ARM, and on ARM Linux
// it is computed in software. The arithmetic of these numbers is the same everywhere.
#pragma once

#include <cmath>

namespace ponens::semirings {

struct DoubleDouble {
  double high = 0;
  double low = 0;  // At most half of the last place of `high`.

  friend bool operator==(const DoubleDouble&, const DoubleDouble&) = default;

  friend DoubleDouble operator+(const DoubleDouble& left, const DoubleDouble& right) {
    const double sum = left.high + right.high;
    const double from_right = sum - left.high;
    const double lost = (left.high - (sum - from_right)) + (right.high - from_right);
    return of_sum(sum, lost + (left.low + right.low));
  }
  friend DoubleDouble operator-(const DoubleDouble& left, const DoubleDouble& right) {
    return left + DoubleDouble{-right.high, -right.low};
  }
  friend DoubleDouble operator*(const DoubleDouble& left, const DoubleDouble& right) {
    const auto [product, lost] = of_product(left.high, right.high);
    return of_sum(product, lost + (left.high * right.low + left.low * right.high));
  }
  friend DoubleDouble operator/(const DoubleDouble& left, const DoubleDouble& right) {
    const double first = left.high / right.high;
    return of_sum(first, (left - right * DoubleDouble{first}).high / right.high);
  }

  // The factor is a power of two, so nothing is rounded.
  [[nodiscard]] DoubleDouble scaled(double factor) const { return {high * factor, low * factor}; }

 private:
  static DoubleDouble of_sum(double large, double small) {
    const double sum = large + small;
    return {sum, small - (sum - large)};
  }

  static DoubleDouble of_product(double left, double right) {
    const double product = left * right;
#if defined(__FP_FAST_FMA) || defined(__FMA__) || defined(__ARM_FEATURE_FMA)
    return {product, std::fma(left, right, -product)};
#else
    // Halves of 26 bits multiply without rounding.
    const auto upper_half = [](double value) {
      const double spread = value * (0x1p27 + 1);
      return spread - (spread - value);
    };
    const double left_upper = upper_half(left);
    const double right_upper = upper_half(right);
    const double left_lower = left - left_upper;
    const double right_lower = right - right_upper;
    return {product, (left_upper * right_upper - product) + left_upper * right_lower +
                         left_lower * right_upper + left_lower * right_lower};
#endif
  }
};

}  // namespace ponens::semirings
