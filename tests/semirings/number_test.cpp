#include "semirings/number.h"

#include <string>

#include "doctest/doctest.h"

namespace ponens::semirings {
namespace {

std::string shown(const std::optional<Number>& number) {
  if (!number) return "none";
  return (number->is_negative() ? "-" : "") + number->magnitude().text();
}
std::string read(std::string_view text) { return shown(Number::read(text)); }
Number number(std::string_view text) { return Number::read(text).value(); }
std::string sum(std::string_view left, std::string_view right) {
  return shown(add(Number::read(left).value(), Number::read(right).value()));
}

}  // namespace

TEST_CASE("a number is a decimal or a fraction, with any sign") {
  CHECK(read("0.25") == "0.25");
  CHECK(read(".5") == "0.5");
  CHECK(read("+5.") == "5");
  CHECK(read("-2") == "-2");
  CHECK(read("2.5E-01") == "0.25");
  CHECK(read("1e+3") == "1000");
  CHECK(read("-1/3") == "-0.333333333333");
}

TEST_CASE("a binary fraction is read exactly") {
  CHECK(Number::read("0.375").value().magnitude() == WideReal(0.375L));
}

TEST_CASE("a number may lie far outside the machine's range") {
  CHECK(read("2.1e-900") == "2.1e-900");
  CHECK(read("3e99999") == "3e+99999");
  CHECK(read("1e-999999999") == "1e-999999999");
  CHECK(read("0." + std::string(6000, '0') + "7") == "7e-6001");
  CHECK(read("12" + std::string(6000, '0')) == "1.2e+6001");
}

TEST_CASE("zero has no sign") {
  CHECK(read("-0.0") == "0");
  CHECK(Number::read("0e999").value().is_zero());
}

TEST_CASE("text that is not all one number is refused") {
  for (const std::string text :
       {"",   ".",    "-",   "--1", "1,5", "1.2.3", "1e", "e5",    "1e+-2", "1e1.5",       " 1",
        "1 ", "0x10", "inf", "nan", "1/0", "1/",    "/2", "1/2/3", "1/-2",  "1e1000000000"}) {
    CAPTURE(text);
    CHECK(read(text) == "none");
  }
}

TEST_CASE("numbers add and multiply exactly, with any signs") {
  CHECK(sum("0.25", "1/2") == "0.75");
  CHECK(sum("-1", "-2") == "-3");
  CHECK(sum("0", "2") == "2");
  CHECK(sum("-1", "2") == "1");
  CHECK(sum("1", "1e-999999999") == "1");
  CHECK(add(number("1/3"), number("-0.5")).text() == "-1/6");
  CHECK(add(number("1/3"), number("-1/3")).text() == "0");
  CHECK(multiply(number("-3/7"), number("-0.7")).text() == "0.3");
  CHECK(least(number("-2"), number("1/3")).text() == "-2");
  CHECK(least(number("0.34"), number("1/3")).text() == "1/3");
}

TEST_CASE("a number's text reads back to the same value") {
  for (const std::string text : {"0", "1", "-250", "0.00125", "12.5", "1/3", "-7/30", "2.1e-900",
                                 "1e-999999999", "1e-500/3", "0.1234567890123456789012345"}) {
    CHECK(number(text).text() == text);
  }
  CHECK(number("3/8").text() == "0.375");
  CHECK(number("2/3").decimal_text() == "0.66666666666666666667");
  CHECK(Number::of(WideReal(1) / WideReal(10)).text() == "0.1");
  CHECK(Number::of(number("2e-9000/3").magnitude()).text().starts_with("6.66666666666666"));
}

}  // namespace ponens::semirings
