// A weight as a file writes it, kept exactly. Each semiring decides what the number means.
//
// It is a fraction times a power of ten, so a huge exponent takes no room. A decimal of up to 19
// digits needs no allocation.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "semirings/wide_real.h"

namespace ponens::semirings {

struct BigFraction;

class Number {
 public:
  // Reads all of `text` as 0.25, .5, 1e-9, 1/3 or -2. An exponent may have up to nine digits.
  static std::optional<Number> read(std::string_view text);
  // Rounds to 17 significant digits. Throws std::range_error if the value is infinite.
  static Number of(const WideReal& value);

  [[nodiscard]] bool is_zero() const { return magnitude_.is_zero(); }
  [[nodiscard]] bool is_negative() const { return negative_; }
  [[nodiscard]] const WideReal& magnitude() const { return magnitude_; }
  // Throws std::range_error if that would take more than a million digits.
  [[nodiscard]] BigFraction exact_magnitude() const;

  // Reads back to the same value: a decimal if there is one, and otherwise a fraction.
  [[nodiscard]] std::string text() const;
  // For formats without fractions. A decimal that never ends is rounded to 20 digits.
  [[nodiscard]] std::string decimal_text() const;

  friend Number add(const Number& left, const Number& right);
  friend Number multiply(const Number& left, const Number& right);
  friend Number least(const Number& left, const Number& right);

 private:
  Number() = default;
  Number(bool negative, BigFraction fraction, std::int64_t exponent);

  static std::optional<Number> read_decimal(std::string_view text);
  [[nodiscard]] BigFraction fraction() const;

  WideReal magnitude_;
  std::uint64_t digits_ = 0;  // The fraction, if there is no `large_`.
  std::shared_ptr<const BigFraction> large_;
  std::int64_t exponent_ = 0;
  bool negative_ = false;
  bool rounded_ = false;  // A sum lost a term that was a million digits further down.
};

}  // namespace ponens::semirings
