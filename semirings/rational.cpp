#include "semirings/rational.h"

#include <algorithm>
#include <stdexcept>

#include "semirings/big_fraction.h"

namespace ponens::semirings {

Rational::Rational(BigFraction fraction) {
  const mpq_class& value = fraction.value;
  // GMP ends the process when it runs out of memory, so stop well before.
  if (std::max(mpz_sizeinbase(value.get_num_mpz_t(), 10),
               mpz_sizeinbase(value.get_den_mpz_t(), 10)) > 2'000'000) {
    throw std::range_error("a fraction has more than two million digits");
  }
  if (value == 0) return;
  kind_ = value == 1 ? Kind::one : Kind::other;
  if (kind_ == Kind::other) other_ = std::make_shared<const BigFraction>(std::move(fraction));
}

Rational Rational::magnitude_of(const Number& number) { return Rational(number.exact_magnitude()); }

const BigFraction& Rational::fraction() const {
  static const BigFraction unit{1};
  return kind_ == Kind::one ? unit : *other_;
}

bool Rational::equal_others(const Rational& left, const Rational& right) {
  return left.other_ == right.other_ || left.other_->value == right.other_->value;
}

Rational operator+(const Rational& left, const Rational& right) {
  if (left.kind_ == Rational::Kind::zero) return right;
  if (right.kind_ == Rational::Kind::zero) return left;
  const Rational::Kind kind = std::max(left.kind_, right.kind_);
  if (kind > Rational::Kind::other) return Rational(kind);
  return Rational(BigFraction{left.fraction().value + right.fraction().value});
}

Rational operator*(const Rational& left, const Rational& right) {
  if (left.kind_ == Rational::Kind::zero || right.kind_ == Rational::Kind::one) return left;
  if (right.kind_ == Rational::Kind::zero || left.kind_ == Rational::Kind::one) return right;
  const Rational::Kind kind = std::max(left.kind_, right.kind_);
  if (kind > Rational::Kind::other) return Rational(kind);
  return Rational(BigFraction{left.other_->value * right.other_->value});
}

Rational Rational::geometric_sum() const {
  if (kind_ == Kind::zero) return one();
  if (kind_ == Kind::unknown) return unknown();
  if (kind_ != Kind::other || other_->value > 1) return infinity();
  return Rational(BigFraction{1 / (1 - other_->value)});
}

double Rational::log() const {
  if (kind_ == Kind::zero) return -HUGE_VAL;
  if (kind_ == Kind::infinite) return HUGE_VAL;
  if (kind_ == Kind::unknown) return std::nan("");
  return static_cast<double>(fraction().rounded().log());
}

std::string Rational::text() const {
  if (kind_ == Kind::zero) return "0";
  return kind_ == Kind::infinite ? "inf" : fraction().value.get_str();
}

}  // namespace ponens::semirings
