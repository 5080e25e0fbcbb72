// A fraction of any size that is not negative, or infinity, or a number that is not known.
#pragma once

#include <cstdint>
#include <memory>
#include <string>

#include "semirings/number.h"

namespace ponens::semirings {

class Rational {
 public:
  Rational() = default;
  static Rational magnitude_of(const Number& number);
  static Rational one() { return Rational(Kind::one); }
  static Rational infinity() { return Rational(Kind::infinite); }
  // Some number above zero. Whatever depends on it is not known either.
  static Rational unknown() { return Rational(Kind::unknown); }

  // 1 + x + x * x + ...
  [[nodiscard]] Rational geometric_sum() const;
  // NaN if the number is not known.
  [[nodiscard]] double log() const;
  // As "7/256", "2" or "inf". The number must be known.
  [[nodiscard]] std::string text() const;

  friend bool operator==(const Rational& left, const Rational& right) {
    return left.kind_ == right.kind_ && (left.kind_ != Kind::other || equal_others(left, right));
  }
  friend Rational operator+(const Rational& left, const Rational& right);
  // Zero times anything is zero.
  friend Rational operator*(const Rational& left, const Rational& right);

 private:
  // In a sum or a product, each of the last two absorbs those before it.
  enum class Kind : std::uint8_t { zero, one, other, unknown, infinite };

  explicit Rational(Kind kind) : kind_(kind) {}
  explicit Rational(BigFraction fraction);
  [[nodiscard]] const BigFraction& fraction() const;
  static bool equal_others(const Rational& left, const Rational& right);

  Kind kind_ = Kind::zero;
  std::shared_ptr<const BigFraction> other_;
};

}  // namespace ponens::semirings
