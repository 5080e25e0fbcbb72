// The sum of the weights of all proofs, as a fraction.
#pragma once

#include <stdexcept>

#include "semirings/rational.h"
#include "semirings/semiring.h"

namespace ponens::semirings {

struct Exact {
  using Value = Rational;
  static constexpr std::string_view name = "exact";
  static constexpr Properties properties{Cycles::linear};

  static Value zero() { return {}; }
  static Value one() { return Rational::one(); }
  static Value infinity() { return Rational::infinity(); }
  // A value and not an error, so that a cycle that the answer does not use is harmless.
  static Value unsolved() { return Rational::unknown(); }
  static Value plus(const Value& left, const Value& right) { return left + right; }
  static Value times(const Value& left, const Value& right) { return left * right; }
  static Value star(const Value& value) { return value.geometric_sum(); }

  static std::optional<Value> read(const Number& number) {
    if (number.is_negative()) return {};
    return Rational::magnitude_of(number);
  }
  static double log(const Value& value) { return value.log(); }
  static std::string text(const Value& value) {
    if (value == unsolved()) {
      throw std::domain_error(
          "the weight depends on a nonlinear cycle (one step uses two items of the cycle, as "
          "S -> S S can), whose sum need not be a fraction; use --semiring inside");
    }
    return value.text();
  }
};

}  // namespace ponens::semirings
