#include "semirings/natural.h"

#include <cmath>

#include "doctest/doctest.h"

namespace ponens::semirings {
namespace {

Natural power(std::uint32_t base, int exponent) {
  Natural result(1);
  while (exponent-- > 0) result = result * Natural(base);
  return result;
}

}  // namespace

TEST_CASE("sums and products carry on beyond 63 bits") {
  CHECK((power(2, 62) + power(2, 62)).text() == "9223372036854775808");
  CHECK((power(2, 64) + Natural(1)).text() == "18446744073709551617");
  CHECK((power(10, 30) * power(10, 40)).text() == "1" + std::string(70, '0'));
}

TEST_CASE("large numbers are equal by value") {
  CHECK(power(2, 62) + power(2, 62) == power(8, 21));
  CHECK_FALSE(power(2, 70) == power(2, 71));
  CHECK(power(2, 70) * Natural(0) == Natural(0));
}

TEST_CASE("a number beyond the range of doubles has a logarithm") {
  CHECK(power(10, 400).log() == doctest::Approx(400 * std::log(10.0)).epsilon(1e-14));
}

TEST_CASE("infinity absorbs everything but a factor of zero") {
  CHECK((Natural::infinity() + power(2, 70)).text() == "inf");
  CHECK((Natural(2) * Natural::infinity()).text() == "inf");
  CHECK((Natural::infinity() * Natural(0)).text() == "0");
}

}  // namespace ponens::semirings
