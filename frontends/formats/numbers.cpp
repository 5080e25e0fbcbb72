#include "frontends/formats/numbers.h"

#include <algorithm>
#include <limits>

#include "semirings/number.h"

namespace ponens::formats {

using Score = grammar::Lattice::Score;

std::optional<Score> read_score(std::string_view text) {
  const auto number = text.find('/') == text.npos ? semirings::Number::read(text) : std::nullopt;
  if (!number) return read_number<double>(text);
  if (number->is_zero()) return 0;
  const Score size =
      std::clamp(number->magnitude().to_long_double(), std::numeric_limits<Score>::min(),
                 std::numeric_limits<Score>::max());
  return number->is_negative() ? -size : size;
}

Score read_logarithm(std::string_view text) {
  const Score value = *read_score(text);
  if (value >= 1e-300L && value <= 1e300L) return std::log(value);
  const auto number = semirings::Number::read(text);
  return number ? number->magnitude().log() : std::log(value);
}

Score scaled_score(Score scale, Score score) {
  const Score product = scale * score;
  const bool overflows = std::isinf(product) && std::isfinite(scale) && std::isfinite(score);
  return overflows ? std::numeric_limits<Score>::quiet_NaN() : product;
}

}  // namespace ponens::formats
