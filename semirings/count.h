// The number of proofs.
#pragma once

#include "semirings/natural.h"
#include "semirings/semiring.h"

namespace ponens::semirings {

struct Count {
  using Value = Natural;
  static constexpr std::string_view name = "count";
  static constexpr Properties properties{Cycles::diverge};

  static Value zero() { return Natural(0); }
  static Value one() { return Natural(1); }
  static Value infinity() { return Natural::infinity(); }
  static Value plus(const Value& left, const Value& right) { return left + right; }
  static Value times(const Value& left, const Value& right) { return left * right; }
  static Value star(const Value& value) { return value == zero() ? one() : infinity(); }

  static std::optional<Value> read(const Number& number) {
    return number.is_zero() ? zero() : one();
  }
  static double log(const Value& value) { return value.log(); }
  static std::string text(const Value& value) { return value.text(); }
};

}  // namespace ponens::semirings
