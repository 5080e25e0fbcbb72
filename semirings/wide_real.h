// A non-negative real number, or infinity, that neither underflows nor overflows.
//
// It is some 31 digits times a power of a huge radix. Ordinary numbers have the power 0.
#pragma once

#include <cmath>
#include <cstdint>
#include <limits>
#include <string>

#include "semirings/double_double.h"

namespace ponens::semirings {

class WideReal {
 public:
  WideReal() = default;
  explicit WideReal(long double value);

  static WideReal one() { return {{1}, 0}; }
  static WideReal infinity() {
    WideReal result;
    result.digits_.high = std::numeric_limits<double>::infinity();
    return result;
  }
  // Exactly, which a long double does not promise.
  static WideReal of_integer(std::uint64_t value);
  static WideReal power_of_two(std::int64_t exponent);
  static WideReal power_of_ten(std::int64_t exponent);
  static WideReal exp(long double logarithm);

  [[nodiscard]] bool is_zero() const { return digits_.high == 0; }
  [[nodiscard]] bool is_infinite() const { return std::isinf(digits_.high); }
  [[nodiscard]] long double log() const;
  // Rounds to 0 or infinity outside the range of the type.
  [[nodiscard]] long double to_long_double() const;
  // For a number below 2^63.
  [[nodiscard]] std::uint64_t nearest_integer() const;
  // One less this number, or 0 if that is negative.
  [[nodiscard]] WideReal short_of_one() const;
  // As "0.024", "2.1e-900" or "inf".
  [[nodiscard]] std::string text(int significant_digits = 12) const;

  friend bool operator==(const WideReal&, const WideReal&) = default;

  friend WideReal operator+(const WideReal& left, const WideReal& right);
  // Zero times infinity is zero: no proof, however heavy its parts.
  friend WideReal operator*(const WideReal& left, const WideReal& right);
  friend WideReal operator/(const WideReal& left, const WideReal& right);

 private:
  static constexpr int radix_bits = 512;
  // The square root of the radix. Finite digits other than 0 lie in [1 / bound, bound).
  static constexpr double bound = 0x1p256;
  static constexpr std::int64_t most_power = 1'500'000'000'000'000 / radix_bits;

  // The digits are finite and above zero.
  WideReal(DoubleDouble digits, std::int64_t power) : digits_(digits), power_(power) {
    if (digits.high >= bound || digits.high < 1 / bound || std::abs(power) > most_power) {
      normalize();
    }
  }
  void normalize();

  DoubleDouble digits_;
  std::int64_t power_ = 0;
};

}  // namespace ponens::semirings
