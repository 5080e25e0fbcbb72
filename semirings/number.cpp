#include "semirings/number.h"

#include <algorithm>
#include <charconv>
#include <numbers>
#include <stdexcept>

#include "fmt/format.h"
#include "semirings/big_fraction.h"

namespace ponens::semirings {
namespace {

constexpr std::int64_t most_digits = 1'000'000;
constexpr std::int64_t most_zeros = 20;  // Beyond these, an exponent is written.

bool is_digit(char character) { return character >= '0' && character <= '9'; }

// Removes a sign from the front, and says whether it was a minus.
bool take_sign(std::string_view& text) {
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  return negative;
}

std::optional<std::int64_t> read_exponent(std::string_view text) {
  const bool negative = take_sign(text);
  std::uint32_t value = 0;
  const auto [end, fault] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (fault != std::errc() || end != text.data() + text.size() || value > 999'999'999) return {};
  return negative ? -std::int64_t{value} : std::int64_t{value};
}

// Dividing keeps 0.5 exact, which multiplying by a tenth would not.
WideReal shifted(const WideReal& value, std::int64_t exponent) {
  return exponent < 0 ? value / WideReal::power_of_ten(-exponent)
                      : value * WideReal::power_of_ten(exponent);
}

mpz_class power(unsigned base, std::uint64_t exponent) {
  mpz_class result;
  mpz_ui_pow_ui(result.get_mpz_t(), base, exponent);
  return result;
}

mpq_class shifted(const mpq_class& value, std::int64_t exponent) {
  if (exponent < 0) return value / power(10, -exponent);
  return value * power(10, exponent);
}

// Divides by `factor` as often as possible, and says how often.
std::int64_t remove_factor(mpz_class& whole, unsigned factor) {
  return static_cast<std::int64_t>(
      mpz_remove(whole.get_mpz_t(), whole.get_mpz_t(), mpz_class(factor).get_mpz_t()));
}

// The decimal for digits * 10^exponent, which is not zero.
std::string decimal(std::string digits, std::int64_t exponent) {
  for (; digits.back() == '0'; ++exponent) digits.pop_back();
  const std::int64_t point = std::ssize(digits) + exponent;
  if (exponent > most_zeros || point < -most_zeros) {
    if (digits.size() > 1) digits.insert(1, ".");
    return fmt::format("{}e{}", digits, point - 1);
  }
  if (exponent >= 0) return digits + std::string(exponent, '0');
  if (point <= 0) return "0." + std::string(-point, '0') + digits;
  return digits.insert(point, ".");
}

}  // namespace

// Twos and fives leave the denominator, so that it is 1 exactly if the number is a decimal.
Number::Number(bool negative, BigFraction fraction, std::int64_t exponent) {
  if (fraction.value == 0) return;
  mpz_class& numerator = fraction.value.get_num();
  mpz_class& denominator = fraction.value.get_den();
  const std::int64_t twos = remove_factor(denominator, 2);
  const std::int64_t fives = remove_factor(denominator, 5);
  numerator *= twos > fives ? power(5, twos - fives) : power(2, fives - twos);
  exponent_ = exponent - std::max(twos, fives) + remove_factor(numerator, 10);
  negative_ = negative;
  magnitude_ = shifted(fraction.rounded(), exponent_);
  if (denominator == 1 && numerator.fits_ulong_p()) {
    digits_ = numerator.get_ui();
  } else {
    large_ = std::make_shared<const BigFraction>(std::move(fraction));
  }
}

BigFraction Number::fraction() const {
  // GMP takes no long long, which std::uint64_t is on some systems.
  static_assert(sizeof(unsigned long) == sizeof(digits_));
  return large_ ? *large_ : BigFraction{static_cast<unsigned long>(digits_)};
}

std::optional<Number> Number::read_decimal(std::string_view text) {
  Number number;
  bool point = false;
  bool fits = true;
  std::size_t end = 0;
  for (; end < text.size() && (is_digit(text[end]) || (text[end] == '.' && !point)); ++end) {
    if (text[end] == '.') {
      point = true;
      continue;
    }
    fits = fits && number.digits_ < 1'000'000'000'000'000'000;
    number.digits_ = number.digits_ * 10 + (text[end] - '0');
    if (point) --number.exponent_;
  }
  if (end == (point ? 1 : 0)) return {};
  if (end < text.size()) {
    const auto written = read_exponent(text.substr(end + 1));
    if ((text[end] != 'e' && text[end] != 'E') || !written) return {};
    number.exponent_ += *written;
  }
  if (!fits) {
    std::string digits(text.substr(0, end));
    std::erase(digits, '.');
    return Number(false, {mpz_class(digits, 10)}, number.exponent_);
  }
  if (number.digits_ == 0) return Number();
  number.magnitude_ = shifted(WideReal::of_integer(number.digits_), number.exponent_);
  return number;
}

std::optional<Number> Number::read(std::string_view text) {
  const bool negative = take_sign(text);
  const std::size_t slash = text.find('/');
  auto numerator = read_decimal(text.substr(0, slash));
  if (!numerator) return {};
  if (slash == std::string_view::npos) {
    numerator->negative_ = negative && !numerator->is_zero();
    return numerator;
  }
  const auto denominator = read_decimal(text.substr(slash + 1));
  if (!denominator || denominator->is_zero()) return {};
  return Number(negative, {numerator->fraction().value / denominator->fraction().value},
                numerator->exponent_ - denominator->exponent_);
}

Number Number::of(const WideReal& value) {
  if (value.is_infinite()) throw std::range_error("an infinite weight cannot be written");
  Number number;
  if (value.is_zero()) return number;
  number.exponent_ = std::llround(std::floor(value.log() / std::numbers::ln10_v<long double>)) - 16;
  number.digits_ = shifted(value, -number.exponent_).nearest_integer();
  for (; number.digits_ % 10 == 0; number.digits_ /= 10) ++number.exponent_;
  number.magnitude_ = shifted(WideReal::of_integer(number.digits_), number.exponent_);
  return number;
}

BigFraction Number::exact_magnitude() const {
  if (rounded_ || std::abs(exponent_) > most_digits) {
    throw std::range_error("a weight has more than a million digits as a fraction");
  }
  return {shifted(fraction().value, exponent_)};
}

std::string Number::text() const {
  if (!large_ || large_->value.get_den() == 1) return decimal_text();
  const std::string sign = negative_ ? "-" : "";
  if (std::abs(exponent_) <= 10 * most_zeros) {
    return sign + shifted(large_->value, exponent_).get_str();
  }
  return sign + decimal(large_->value.get_num().get_str(), exponent_) + "/" +
         large_->value.get_den().get_str();
}

std::string Number::decimal_text() const {
  if (is_zero()) return "0";
  const std::string sign = negative_ ? "-" : "";
  if (!large_) return sign + decimal(std::to_string(digits_), exponent_);
  const mpq_class& value = large_->value;
  if (value.get_den() == 1) return sign + decimal(value.get_num().get_str(), exponent_);
  const std::int64_t places =
      19 - std::llround(std::floor(large_->rounded().log() / std::numbers::ln10_v<long double>));
  const mpz_class digits(shifted(value, places) + mpq_class(1, 2));
  return sign + decimal(digits.get_str(), exponent_ - places);
}

Number add(const Number& left, const Number& right) {
  if (left.is_zero() || right.is_zero()) return left.is_zero() ? right : left;
  const Number& high = left.exponent_ > right.exponent_ ? left : right;
  const Number& low = left.exponent_ > right.exponent_ ? right : left;
  const std::int64_t gap = high.exponent_ - low.exponent_;
  if (gap > most_digits && high.magnitude_.log() - low.magnitude_.log() > most_digits) {
    Number sum = high;
    sum.rounded_ = true;
    return sum;
  }
  const mpq_class total = shifted(high.fraction().value, gap) * (high.negative_ ? -1 : 1) +
                          low.fraction().value * (low.negative_ ? -1 : 1);
  Number sum(total < 0, {abs(total)}, low.exponent_);
  sum.rounded_ = left.rounded_ || right.rounded_;
  return sum;
}

Number multiply(const Number& left, const Number& right) {
  Number product(left.negative_ != right.negative_,
                 {left.fraction().value * right.fraction().value},
                 left.exponent_ + right.exponent_);
  product.rounded_ = left.rounded_ || right.rounded_;
  return product;
}

Number least(const Number& left, const Number& right) {
  Number opposite = right;
  opposite.negative_ = !right.negative_ && !right.is_zero();
  return add(left, opposite).negative_ ? left : right;
}

}  // namespace ponens::semirings
