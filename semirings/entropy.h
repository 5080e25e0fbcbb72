// The sum of the weights of all proofs, and the entropy in nats of the distribution that they give.
//
// This is the expectation semiring of Eisner (2002), with the entropy itself in place of the sum of
// w log w. No term is then negative, so no digits cancel, however small the weights.
#pragma once

#include <cmath>

#include "semirings/inside.h"

namespace ponens::semirings {

struct Entropy {
  // The entropy is 0 if the weight is 0, and infinite if the weight is.
  struct Value {
    WideReal weight;
    double entropy = 0;

    friend bool operator==(const Value&, const Value&) = default;
  };
  static constexpr std::string_view name = "entropy";
  static constexpr Properties properties{Cycles::sum};

  static Value zero() { return {}; }
  static Value one() { return {Inside::one()}; }
  static Value infinity() { return {Inside::infinity(), HUGE_VAL}; }
  // First choose a side, and then a proof on that side.
  static Value plus(const Value& left, const Value& right) {
    if (left.weight.is_zero()) return right;
    if (right.weight.is_zero()) return left;
    const WideReal sum = left.weight + right.weight;
    if (std::isinf(left.entropy + right.entropy)) return {sum, HUGE_VAL};
    const auto first = static_cast<double>((left.weight / sum).to_long_double());
    const auto second = static_cast<double>((right.weight / sum).to_long_double());
    return {sum, choice(first, second) + (first * left.entropy + second * right.entropy)};
  }
  static Value times(const Value& left, const Value& right) {
    if (left.weight.is_zero() || right.weight.is_zero()) return zero();
    return {left.weight * right.weight, left.entropy + right.entropy};
  }
  // Choose whether to go round once more, until the choice is to stop.
  static Value star(const Value& value) {
    const WideReal sum = Inside::star(value.weight);
    if (sum.is_infinite() || std::isinf(value.entropy)) return {sum, HUGE_VAL};
    const auto again = static_cast<double>(value.weight.to_long_double());
    const auto stop = static_cast<double>(1 / sum.to_long_double());
    return {sum, (choice(again, stop) + again * value.entropy) / stop};
  }
  // There the expected size of a proof is infinite, and so is the entropy.
  static Value at_critical_point(const Value& estimate, double error) {
    return {Inside::at_critical_point(estimate.weight, error), HUGE_VAL};
  }

  static std::optional<Value> read(const Number& number) {
    if (number.is_negative()) return {};
    return Value{number.magnitude()};
  }
  static double log(const Value& value) { return Inside::log(value.weight); }
  static std::string text(const Value& value) { return value.weight.text(); }
  static double entropy(const Value& value) { return value.entropy; }

 private:
  // The entropy of two probabilities that sum to one. The lesser has the more exact digits.
  static double choice(double first, double second) {
    const double rare = std::min(first, second);
    return rare == 0 ? 0 : -rare * std::log(rare) - (1 - rare) * std::log1p(-rare);
  }
};

}  // namespace ponens::semirings
