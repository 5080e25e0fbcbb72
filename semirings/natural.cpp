#include "semirings/natural.h"

#include <gmpxx.h>

#include <cmath>
#include <numbers>
#include <stdexcept>

namespace ponens::semirings {

struct Natural::Digits {
  mpz_class value;
};

Natural Natural::of_digits(Digits digits) {
  // GMP ends the process when it runs out of memory, so stop well before.
  if (mpz_sizeinbase(digits.value.get_mpz_t(), 10) > 10'000'000) {
    throw std::range_error("a count has more than ten million digits");
  }
  Natural result = of_small(large);
  result.digits_ = std::make_shared<const Digits>(std::move(digits));
  return result;
}

const Natural::Digits& Natural::digits(Digits& scratch) const {
  if (small_ == large) return *digits_;
  scratch.value = static_cast<long>(small_);
  return scratch;
}

bool Natural::equal_large(const Natural& left, const Natural& right) {
  return left.digits_->value == right.digits_->value;
}

Natural Natural::add_large(const Natural& left, const Natural& right) {
  if (left.small_ == 0 || right.small_ == infinite) return right;
  if (right.small_ == 0 || left.small_ == infinite) return left;
  Digits first;
  Digits second;
  return of_digits({left.digits(first).value + right.digits(second).value});
}

Natural Natural::multiply_large(const Natural& left, const Natural& right) {
  if (left.small_ == 0 || right.small_ == 1) return left;
  if (right.small_ == 0 || left.small_ == 1) return right;
  if (left.small_ == infinite || right.small_ == infinite) return infinity();
  Digits first;
  Digits second;
  return of_digits({left.digits(first).value * right.digits(second).value});
}

double Natural::log() const {
  if (small_ == infinite) return HUGE_VAL;
  if (small_ != large) return std::log(static_cast<double>(small_));
  long exponent = 0;
  const double fraction = mpz_get_d_2exp(&exponent, digits_->value.get_mpz_t());
  return std::log(fraction) + static_cast<double>(exponent) * std::numbers::ln2;
}

std::string Natural::text() const {
  if (small_ == infinite) return "inf";
  return small_ == large ? digits_->value.get_str() : std::to_string(small_);
}

}  // namespace ponens::semirings
