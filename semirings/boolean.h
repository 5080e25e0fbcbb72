// Whether there is a proof.
#pragma once

#include <cstdint>
#include <limits>

#include "semirings/semiring.h"

namespace ponens::semirings {

struct Boolean {
  enum class Value : std::uint8_t { no, yes };  // Not bool, whose vectors are not arrays.
  static constexpr std::string_view name = "boolean";
  static constexpr Properties properties{Cycles::select, Lanes::max_plus};

  static Value zero() { return Value::no; }
  static Value one() { return Value::yes; }
  static Value infinity() { return one(); }
  static Value plus(Value left, Value right) { return left == one() ? left : right; }
  static Value times(Value left, Value right) { return left == one() ? right : left; }
  static Value star(Value /*value*/) { return one(); }

  static std::optional<Value> read(const Number& number) {
    return number.is_zero() ? zero() : one();
  }
  static double log(Value value) {
    return value == one() ? 0 : -std::numeric_limits<double>::infinity();
  }
  static std::string text(Value value) { return value == one() ? "true" : "false"; }

  static double to_lane(Value value) { return log(value); }
  static Value from_lane(double lane) { return lane == 0 ? one() : zero(); }
};

}  // namespace ponens::semirings
