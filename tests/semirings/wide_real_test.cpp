#include "semirings/wide_real.h"

#include <numbers>

#include "doctest/doctest.h"

namespace ponens::semirings {

TEST_CASE("ordinary wide reals have the machine's arithmetic") {
  CHECK(WideReal(0.5L) + WideReal(0.25L) == WideReal(0.75L));
  CHECK(WideReal(0.5L) * WideReal(3) == WideReal(1.5L));
  CHECK(WideReal(3) / WideReal(4) == WideReal(0.75L));
  CHECK(WideReal(0.75L).to_long_double() == 0.75L);
}

TEST_CASE("wide reals keep 30 digits, whatever a long double is") {
  const WideReal nines = WideReal::of_integer(9'999'999'999'999'999'999U);
  const WideReal gap = (nines / WideReal::power_of_ten(19)).short_of_one();
  CHECK(gap.text(11) == "1e-19");
  CHECK(WideReal::of_integer(4'611'686'018'427'387'905U).nearest_integer() ==
        4'611'686'018'427'387'905U);
  // Each squaring doubles the error. The digits are from decimal arithmetic.
  WideReal power(7);
  for (int squaring = 0; squaring < 29; ++squaring) power = power * power;
  CHECK(power.text() == "2.96392054874e+453708555");
}

TEST_CASE("a value has one form, however it was reached") {
  WideReal up(1);
  WideReal down(1);
  for (std::int64_t exponent = 1; exponent <= 20'000; ++exponent) {
    up = up + up;
    down = down * WideReal(0.5L);
    REQUIRE(up == WideReal::power_of_two(exponent));
    REQUIRE(down == WideReal::power_of_two(-exponent));
    REQUIRE(up * down == WideReal(1));
    // Somewhere these two lie on either side of a step of the radix.
    REQUIRE(up + WideReal::power_of_two(exponent - 1) == up * WideReal(1.5L));
  }
}

TEST_CASE("a sum keeps a tiny value beside zero and drops it beside one") {
  const WideReal tiny = WideReal::power_of_ten(-100'000);
  CHECK(tiny + WideReal() == tiny);
  CHECK(WideReal() + tiny == tiny);
  CHECK(tiny + WideReal(1) == WideReal(1));
}

TEST_CASE("infinity absorbs everything but a factor of zero") {
  const WideReal infinity = WideReal::infinity();
  const WideReal huge = WideReal::power_of_ten(100'000);
  CHECK(infinity + huge == infinity);
  CHECK(huge + infinity == infinity);
  CHECK(infinity * huge == infinity);
  CHECK((huge / infinity).is_zero());
  CHECK((infinity * WideReal()).is_zero());
}

TEST_CASE("log and exp undo each other at any size") {
  for (const double logarithm : {0.0, -3.5, 1419.0, -1420.0, 1e6, -1e12}) {
    CHECK(static_cast<double>(WideReal::exp(logarithm).log()) ==
          doctest::Approx(logarithm).epsilon(1e-14));
  }
  CHECK(static_cast<double>(WideReal::power_of_ten(-50'000).log()) ==
        doctest::Approx(-50'000 * std::numbers::ln10).epsilon(1e-14));
  CHECK(WideReal::exp(WideReal().log()).is_zero());
  CHECK(WideReal::exp(WideReal::infinity().log()).is_infinite());
}

TEST_CASE("a logarithm has all the digits of a long double") {
  for (const double weight : {0.001, 0.3, 0.75, 41.0}) {
    CHECK(WideReal(weight).log() == std::log(static_cast<long double>(weight)));
  }
}

TEST_CASE("outside the machine's range a wide real rounds to zero or infinity") {
  CHECK(WideReal::power_of_ten(-100'000).to_long_double() == 0);
  CHECK(std::isinf(WideReal::power_of_ten(100'000).to_long_double()));
}

TEST_CASE("a wide real prints to twelve digits") {
  CHECK(WideReal().text() == "0");
  CHECK(WideReal::infinity().text() == "inf");
  CHECK(WideReal(0.024L).text() == "0.024");
  CHECK((WideReal(2) / WideReal(3)).text() == "0.666666666667");
  CHECK((WideReal(2.1L) * WideReal::power_of_ten(-900)).text() == "2.1e-900");
  CHECK(WideReal::power_of_ten(5000).text() == "1e+5000");
  CHECK((WideReal(9.9999999999999L) * WideReal::power_of_ten(-400)).text() == "1e-399");
}

}  // namespace ponens::semirings
