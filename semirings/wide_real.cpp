#include "semirings/wide_real.h"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <numbers>
#include <stdexcept>

#include "fmt/format.h"

namespace ponens::semirings {

WideReal::WideReal(long double value) {
  if (value == 0) return;
  if (!std::isfinite(value)) {
    digits_.high = static_cast<double>(value);
    return;
  }
  for (; std::abs(value) >= bound; ++power_) value /= bound * bound;
  for (; std::abs(value) < 1 / bound; --power_) value *= bound * bound;
  digits_.high = static_cast<double>(value);
  digits_.low = static_cast<double>(value - digits_.high);
  if (digits_.high == bound) normalize();
}

void WideReal::normalize() {
  for (; std::abs(digits_.high) >= bound && !is_infinite(); ++power_) {
    digits_ = digits_.scaled(1 / (bound * bound));
  }
  for (; std::abs(digits_.high) < 1 / bound && !is_zero(); --power_) {
    digits_ = digits_.scaled(bound * bound);
  }
  if (std::abs(power_) > most_power) {
    throw std::range_error("a weight's exponent has more than 15 digits");
  }
}

WideReal operator+(const WideReal& left, const WideReal& right) {
  if (left.is_zero() || right.is_infinite()) return right;
  if (right.is_zero() || left.is_infinite()) return left;
  if (left.power_ == right.power_) return {left.digits_ + right.digits_, left.power_};
  const WideReal& large = left.power_ > right.power_ ? left : right;
  const WideReal& small = left.power_ > right.power_ ? right : left;
  if (large.power_ - small.power_ > 1) return large;
  constexpr double radix = WideReal::bound * WideReal::bound;
  return {large.digits_ + small.digits_.scaled(1 / radix), large.power_};
}

WideReal operator*(const WideReal& left, const WideReal& right) {
  if (left.is_zero() || right.is_zero()) return {};
  if (left.is_infinite() || right.is_infinite()) return WideReal::infinity();
  return {left.digits_ * right.digits_, left.power_ + right.power_};
}

WideReal operator/(const WideReal& left, const WideReal& right) {
  if (left.is_zero() || right.is_infinite()) return {};
  if (left.is_infinite() || right.is_zero()) return WideReal::infinity();
  return {left.digits_ / right.digits_, left.power_ - right.power_};
}

WideReal WideReal::of_integer(std::uint64_t value) {
  if (value == 0) return {};
  const std::uint64_t lower = value & 0xFFFF'FFFFU;
  return {
      DoubleDouble{static_cast<double>(value - lower)} + DoubleDouble{static_cast<double>(lower)},
      0};
}

WideReal WideReal::power_of_two(std::int64_t exponent) {
  return {{std::ldexp(1.0, static_cast<int>(exponent % radix_bits))}, exponent / radix_bits};
}

WideReal WideReal::power_of_ten(std::int64_t exponent) {
  static constexpr std::array exact{1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                    1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
  WideReal result({exact[std::abs(exponent) % 16]}, 0);
  WideReal square({1e16}, 0);
  for (std::int64_t rest = std::abs(exponent) / 16; rest != 0; rest /= 2) {
    if (rest % 2 == 1) result = result * square;
    if (rest > 1) square = square * square;
  }
  return exponent < 0 ? one() / result : result;
}

WideReal WideReal::exp(long double logarithm) {
  if (std::isinf(logarithm)) return logarithm > 0 ? infinity() : WideReal();
  constexpr DoubleDouble log_radix{radix_bits * std::numbers::ln2,
                                   radix_bits * 2.3190468138462996e-17};
  const auto high = static_cast<double>(logarithm);
  const double power = std::round(high / log_radix.high);
  const DoubleDouble rest =
      DoubleDouble{high, static_cast<double>(logarithm - high)} - log_radix * DoubleDouble{power};
  const WideReal near_one(std::exp(static_cast<long double>(rest.high)));
  // For so small a number, exp(x) is 1 + x.
  return {near_one.digits_ * (DoubleDouble{1} + DoubleDouble{rest.low}),
          near_one.power_ + static_cast<std::int64_t>(power)};
}

long double WideReal::log() const {
  const long double rough = std::log(static_cast<long double>(digits_.high));
  if (is_zero() || is_infinite()) return rough;
  return rough + digits_.low / digits_.high +
         static_cast<long double>(power_) * radix_bits * std::numbers::ln2_v<long double>;
}

long double WideReal::to_long_double() const {
  const long double digits = static_cast<long double>(digits_.high) + digits_.low;
  if (power_ == 0) return digits;
  return std::ldexp(digits,
                    static_cast<int>(std::clamp<std::int64_t>(power_, -64, 64)) * radix_bits);
}

std::uint64_t WideReal::nearest_integer() const {
  if (power_ < 0) return 0;
  const double whole = std::round(digits_.high);
  return static_cast<std::int64_t>(whole) + std::llround((digits_.high - whole) + digits_.low);
}

WideReal WideReal::short_of_one() const {
  if (power_ < 0) return one();
  if (power_ > 0 || is_infinite()) return {};
  const DoubleDouble gap = DoubleDouble{1} - digits_;
  return gap.high > 0 ? WideReal(gap, 0) : WideReal();
}

std::string WideReal::text(int significant_digits) const {
  if (is_zero() || is_infinite()) return is_zero() ? "0" : "inf";
  const auto exponent = static_cast<std::int64_t>(log() / std::numbers::ln10_v<long double>);
  if (std::abs(exponent) < 300) {
    return fmt::format("{:.{}g}", static_cast<double>(to_long_double()), significant_digits);
  }
  // The quotient is near 1, and its own exponent corrects the estimate.
  const std::string near_one = fmt::format(
      "{:#.{}e}", (*this / power_of_ten(exponent)).digits_.high, significant_digits - 1);
  const std::size_t mark = near_one.find('e');
  std::string digits = near_one.substr(0, near_one.find_last_not_of('0', mark - 1) + 1);
  if (digits.back() == '.') digits.pop_back();
  return fmt::format("{}e{:+}", digits, exponent + std::stoi(near_one.substr(mark + 1)));
}

}  // namespace ponens::semirings
