// A natural number of any size, or infinity. Those below 2^63 need no allocation.
#pragma once

#include <cstdint>
#include <memory>
#include <string>

namespace ponens::semirings {

class Natural {
 public:
  Natural() = default;
  explicit Natural(std::uint32_t value) : small_(value) {}
  static Natural infinity() { return of_small(infinite); }

  [[nodiscard]] double log() const;
  [[nodiscard]] std::string text() const;

  friend bool operator==(const Natural& left, const Natural& right) {
    return left.small_ == right.small_ && (left.small_ != large || equal_large(left, right));
  }
  friend Natural operator+(const Natural& left, const Natural& right) {
    std::int64_t sum = 0;
    if (left.small_ < 0 || right.small_ < 0 ||
        __builtin_add_overflow(left.small_, right.small_, &sum)) {
      return add_large(left, right);
    }
    return of_small(sum);
  }
  // Zero times infinity is zero.
  friend Natural operator*(const Natural& left, const Natural& right) {
    std::int64_t product = 0;
    if (left.small_ < 0 || right.small_ < 0 ||
        __builtin_mul_overflow(left.small_, right.small_, &product)) {
      return multiply_large(left, right);
    }
    return of_small(product);
  }

 private:
  struct Digits;
  // Values of `small_` that are not the number itself.
  static constexpr std::int64_t large = -1;
  static constexpr std::int64_t infinite = -2;

  static Natural of_small(std::int64_t small) {
    Natural result;
    result.small_ = small;
    return result;
  }
  static Natural of_digits(Digits digits);
  // Its digits, which are put in `scratch` if it is small.
  const Digits& digits(Digits& scratch) const;
  static bool equal_large(const Natural& left, const Natural& right);
  static Natural add_large(const Natural& left, const Natural& right);
  static Natural multiply_large(const Natural& left, const Natural& right);

  std::int64_t small_ = 0;
  std::shared_ptr<const Digits> digits_;
};

}  // namespace ponens::semirings
