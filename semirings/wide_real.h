// A non-negative real number, or infinity, that neither underflows nor overflows.
//
// It is a long double times a power of a huge radix. Ordinary numbers have the power 0, so their
// arithmetic is the machine's plus two comparisons.
#pragma once

#include <cmath>
#include <cstdint>
#include <limits>
#include <string>

namespace ponens::semirings {

class WideReal {
 public:
  WideReal() = default;
  explicit WideReal(long double value) : WideReal(value, 0) {}

  static WideReal infinity() { return WideReal(std::numeric_limits<long double>::infinity()); }
  static WideReal power_of_two(std::int64_t exponent);
  static WideReal power_of_ten(std::int64_t exponent);
  static WideReal exp(long double logarithm);

  [[nodiscard]] bool is_zero() const { return digits_ == 0; }
  [[nodiscard]] bool is_infinite() const { return std::isinf(digits_); }
  [[nodiscard]] long double log() const;
  // Rounds to 0 or infinity outside the range of the type.
  [[nodiscard]] long double to_long_double() const;
  // As "0.024", "2.1e-900" or "inf".
  [[nodiscard]] std::string text(int significant_digits = 12) const;

  friend bool operator==(const WideReal&, const WideReal&) = default;

  friend WideReal operator+(const WideReal& left, const WideReal& right) {
    if (left.power_ == right.power_) return {left.digits_ + right.digits_, left.power_};
    return add_unaligned(left, right);
  }
  // Zero times infinity is zero: no proof, however heavy its parts.
  friend WideReal operator*(const WideReal& left, const WideReal& right) {
    if (left.is_zero() || right.is_zero()) return {};
    return {left.digits_ * right.digits_, left.power_ + right.power_};
  }
  friend WideReal operator/(const WideReal& left, const WideReal& right) {
    return {left.digits_ / right.digits_, left.power_ - right.power_};
  }

 private:
  static constexpr int radix_bits = std::numeric_limits<long double>::max_exponent / 4;
  // The square root of the radix. Finite digits other than 0 lie in [1 / bound, bound).
  static constexpr long double bound = [] {
    long double value = 1;
    for (int bit = 0; bit < radix_bits / 2; ++bit) value *= 2;
    return value;
  }();

  WideReal(long double digits, std::int64_t power) : digits_(digits), power_(power) {
    if (digits_ >= bound || digits_ < 1 / bound || power_ != 0) normalize();
  }
  void normalize();
  static WideReal add_unaligned(const WideReal& left, const WideReal& right);

  long double digits_ = 0;
  std::int64_t power_ = 0;
};

}  // namespace ponens::semirings
