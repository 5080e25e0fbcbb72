// A weight as a file writes it. Each semiring decides what the number means.
#pragma once

#include <optional>
#include <string_view>

#include "semirings/wide_real.h"

namespace ponens::semirings {

class Number {
 public:
  // Reads all of `text` as 0.25, .5, 1e-9, 1/3 or -2. An exponent may have up to nine digits.
  static std::optional<Number> read(std::string_view text);

  [[nodiscard]] bool is_zero() const { return magnitude_.is_zero(); }
  [[nodiscard]] bool is_negative() const { return negative_; }
  [[nodiscard]] const WideReal& magnitude() const { return magnitude_; }

  // The weight of a rule that is written twice. Empty if the signs differ.
  friend std::optional<Number> add(const Number& left, const Number& right);

 private:
  Number(bool negative, WideReal magnitude)
      : magnitude_(magnitude), negative_(negative && !magnitude.is_zero()) {}

  WideReal magnitude_;
  bool negative_;
};

}  // namespace ponens::semirings
