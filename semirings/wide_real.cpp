#include "semirings/wide_real.h"

#include <algorithm>
#include <cstdlib>
#include <numbers>
#include <stdexcept>

#include "fmt/format.h"

namespace ponens::semirings {

void WideReal::normalize() {
  if (is_zero() || is_infinite()) {
    power_ = 0;
    return;
  }
  for (; digits_ >= bound; ++power_) digits_ /= bound * bound;
  for (; digits_ < 1 / bound; --power_) digits_ *= bound * bound;
  if (std::abs(power_) > 1'500'000'000'000'000 / radix_bits) {
    throw std::range_error("a weight's exponent has more than 15 digits");
  }
}

WideReal WideReal::add_unaligned(const WideReal& left, const WideReal& right) {
  if (left.is_zero() || right.is_infinite()) return right;
  if (right.is_zero() || left.is_infinite()) return left;
  const WideReal& large = left.power_ > right.power_ ? left : right;
  const WideReal& small = left.power_ > right.power_ ? right : left;
  if (large.power_ - small.power_ > 1) return large;
  return {large.digits_ + small.digits_ / (bound * bound), large.power_};
}

WideReal WideReal::power_of_two(std::int64_t exponent) {
  return {std::ldexp(1.0L, static_cast<int>(exponent % radix_bits)), exponent / radix_bits};
}

WideReal WideReal::power_of_ten(std::int64_t exponent) {
  WideReal result(1);
  WideReal square(10);
  for (std::int64_t rest = std::abs(exponent); rest != 0; rest /= 2) {
    if (rest % 2 == 1) result = result * square;
    square = square * square;
  }
  return exponent < 0 ? WideReal(1) / result : result;
}

WideReal WideReal::exp(long double logarithm) {
  if (std::isinf(logarithm)) return logarithm > 0 ? infinity() : WideReal();
  constexpr long double log_radix = radix_bits * std::numbers::ln2_v<long double>;
  const long double power = std::round(logarithm / log_radix);
  return {std::exp(logarithm - power * log_radix), static_cast<std::int64_t>(power)};
}

long double WideReal::log() const {
  return std::log(digits_) +
         static_cast<long double>(power_) * radix_bits * std::numbers::ln2_v<long double>;
}

long double WideReal::to_long_double() const {
  if (power_ == 0) return digits_;
  return std::ldexp(digits_,
                    static_cast<int>(std::clamp<std::int64_t>(power_, -8, 8)) * radix_bits);
}

std::string WideReal::text(int significant_digits) const {
  if (is_zero() || is_infinite()) return is_zero() ? "0" : "inf";
  const auto exponent = static_cast<std::int64_t>(log() / std::numbers::ln10_v<long double>);
  if (std::abs(exponent) < 300) {
    return fmt::format("{:.{}g}", static_cast<double>(to_long_double()), significant_digits);
  }
  // The quotient is near 1, and its own exponent corrects the estimate.
  const std::string near_one =
      fmt::format("{:#.{}e}", static_cast<double>((*this / power_of_ten(exponent)).digits_),
                  significant_digits - 1);
  const std::size_t mark = near_one.find('e');
  std::string digits = near_one.substr(0, near_one.find_last_not_of('0', mark - 1) + 1);
  if (digits.back() == '.') digits.pop_back();
  return fmt::format("{}e{:+}", digits, exponent + std::stoi(near_one.substr(mark + 1)));
}

}  // namespace ponens::semirings
