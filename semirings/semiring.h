// What the engine asks of a semiring. Multiplication must commute, and no two values other than
// zero may add or multiply to zero, so that an item holds exactly if its weight is not zero.
#pragma once

#include <concepts>
#include <optional>
#include <string>
#include <string_view>

#include "semirings/number.h"

namespace ponens::semirings {

// How the equations of a cycle are solved.
enum class Cycles {
  select,   // `plus` returns the argument with the greater `log`: improve until nothing changes.
  sum,      // Eliminate if they are linear, and otherwise use Newton's method.
  linear,   // Eliminate. Equations that are not linear are an error.
  diverge,  // Every item on a cycle weighs infinity.
};

// The SIMD kernel, over doubles, that can stand in for `plus` and `times`. With one, the semiring
// also has `double to_lane(Value)` and `Value from_lane(double)`. For sum_product, `from_lane`
// also takes a power of two to multiply by.
enum class Lanes { none, max_plus, sum_product };

struct Properties {
  Cycles cycles = Cycles::sum;
  Lanes lanes = Lanes::none;
  bool best_proof = false;  // An item's weight is that of its best proof, which is worth showing.
  bool costs = false;       // The numbers in files are costs: they add along a proof, and 0 is one.
};

template <class S>
concept Semiring = requires(const typename S::Value& value, const Number& number) {
  { S::name } -> std::convertible_to<std::string_view>;
  { S::properties } -> std::convertible_to<Properties>;
  { S::zero() } -> std::same_as<typename S::Value>;
  { S::one() } -> std::same_as<typename S::Value>;
  // The weight of what diverges.
  { S::infinity() } -> std::same_as<typename S::Value>;
  { S::plus(value, value) } -> std::same_as<typename S::Value>;
  { S::times(value, value) } -> std::same_as<typename S::Value>;
  // one + value + value * value + ...
  { S::star(value) } -> std::same_as<typename S::Value>;
  { value == S::zero() } -> std::same_as<bool>;
  // What a number in a file means. Empty if it is negative and the semiring has no use for that.
  { S::read(number) } -> std::same_as<std::optional<typename S::Value>>;
  // The natural logarithm: -inf for zero, and +inf for what diverges.
  { S::log(value) } -> std::same_as<double>;
  { S::text(value) } -> std::same_as<std::string>;
};

// The entropy of the distribution over an item's proofs, if the semiring has `entropy`.
template <Semiring S>
std::optional<double> entropy_of(const typename S::Value& value) {
  if constexpr (requires { S::entropy(value); }) {
    return S::entropy(value);
  } else {
    return {};
  }
}

}  // namespace ponens::semirings
