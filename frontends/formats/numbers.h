// The numbers in files that are no weights: counts, and the scores of features and lattices.
#pragma once

#include <charconv>
#include <cmath>
#include <optional>
#include <string_view>
#include <type_traits>

#include "absl/strings/charconv.h"
#include "frontends/grammar/lattice.h"

namespace ponens::formats {

// All of `text`. A real number may be infinite, and is never NaN.
template <class Value>
std::optional<Value> read_number(std::string_view text) {
  if (text.starts_with('+') && !text.starts_with("+-")) text.remove_prefix(1);
  const char* const end = text.data() + text.size();
  Value value{};
  const auto [stop, fault] = [&] {
    if constexpr (std::is_integral_v<Value>) {
      return std::from_chars(text.data(), end, value);
    } else {
      return absl::from_chars(text.data(), end, value);  // Most releases of libc++ lack this one.
    }
  }();
  // Abseil also reads hexadecimal numbers.
  if (fault != std::errc() || stop != end || text.find_first_of("xX") != text.npos) return {};
  return std::isnan(value) ? std::nullopt : std::optional(value);
}

// The same with all the digits that a score has. It is finite if the text is, and zero only if the
// text is, though its type may have no more range than a double.
std::optional<grammar::Lattice::Score> read_score(std::string_view text);

// The logarithm of a number that read_score() takes, and that is not negative.
grammar::Lattice::Score read_logarithm(std::string_view text);

// Whether its weight is zero, or one that a grammar file can write.
inline bool is_in_range(grammar::Lattice::Score score) {
  return std::abs(score) <= 1e9L || (std::isinf(score) && score < 0);
}

// Their product. An overflow gives NaN, which is in no range and cannot pass for the weight zero.
grammar::Lattice::Score scaled_score(grammar::Lattice::Score scale, grammar::Lattice::Score score);

inline constexpr const char* out_of_range =
    "this weight is out of range; its logarithm must lie between -1e9 and 1e9, unless it is zero";

}  // namespace ponens::formats
