#include "frontends/formats/numbers.h"

#include <numbers>

#include "doctest/doctest.h"

namespace ponens::formats {

TEST_CASE("a score beyond the range of its type is neither zero nor infinite") {
  CHECK(read_score("1e-9000").value() > 0);
  CHECK_FALSE(is_in_range(read_score("-1e9000").value()));
  CHECK_FALSE(is_in_range(scaled_score(read_score("1e9000").value(), -100)));
  CHECK(is_in_range(scaled_score(2, read_score("-inf").value())));
  CHECK(static_cast<double>(read_logarithm("1e-9000")) ==
        doctest::Approx(-9000 * std::numbers::ln10).epsilon(1e-14));
}

TEST_CASE("real numbers are decimals, as every library reads them") {
  CHECK(read_score("+.25").value() == 0.25);
  CHECK(read_number<double>("-1.5e3").value() == -1500);
  for (const char* text : {"1/3", "0x10", "nan", "1e", "", "+-1", "1,5"}) {
    CHECK_FALSE(read_score(text).has_value());
  }
}

}  // namespace ponens::formats
