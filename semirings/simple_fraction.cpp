#include "semirings/simple_fraction.h"

#include <numbers>

namespace ponens::semirings {

WideReal simple_fraction_near(const WideReal& estimate, double error) {
  const WideReal scale = WideReal::power_of_ten(
      static_cast<std::int64_t>(estimate.log() / std::numbers::ln10_v<long double>));
  const long double digits = (estimate / scale).to_long_double();
  for (int denominator = 1; denominator <= 1000; ++denominator) {
    const long double numerator = std::round(digits * denominator);
    if (std::abs(numerator / denominator - digits) <= error * digits) {
      return WideReal(numerator) / WideReal(denominator) * scale;
    }
  }
  return estimate;
}

}  // namespace ponens::semirings
