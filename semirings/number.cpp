#include "semirings/number.h"

#include <charconv>

namespace ponens::semirings {
namespace {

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

std::optional<WideReal> read_decimal(std::string_view text) {
  constexpr long double enough = 1e24L;  // Further digits are below the rounding error.
  long double digits = 0;
  std::int64_t exponent = 0;
  bool any = false;
  bool point = false;
  for (; !text.empty() && (is_digit(text[0]) || (text[0] == '.' && !point));
       text.remove_prefix(1)) {
    if (text[0] == '.') {
      point = true;
      continue;
    }
    any = true;
    if (digits < enough) {
      digits = digits * 10 + (text[0] - '0');
    } else {
      ++exponent;
    }
    if (point) --exponent;
  }
  if (!any) return {};
  if (!text.empty()) {
    const auto written = read_exponent(text.substr(1));
    if ((text[0] != 'e' && text[0] != 'E') || !written) return {};
    exponent += *written;
  }
  // Dividing keeps 0.5 exact, which multiplying by a tenth would not.
  return exponent < 0 ? WideReal(digits) / WideReal::power_of_ten(-exponent)
                      : WideReal(digits) * WideReal::power_of_ten(exponent);
}

}  // namespace

std::optional<Number> Number::read(std::string_view text) {
  const bool negative = take_sign(text);
  const std::size_t slash = text.find('/');
  const auto numerator = read_decimal(text.substr(0, slash));
  if (!numerator) return {};
  if (slash == std::string_view::npos) return Number(negative, *numerator);
  const auto denominator = read_decimal(text.substr(slash + 1));
  if (!denominator || denominator->is_zero()) return {};
  return Number(negative, *numerator / *denominator);
}

std::optional<Number> add(const Number& left, const Number& right) {
  if (left.negative_ != right.negative_) return {};
  return Number(left.negative_, left.magnitude_ + right.magnitude_);
}

}  // namespace ponens::semirings
