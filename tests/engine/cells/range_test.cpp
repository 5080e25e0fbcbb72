// Lanes hold doubles, and must notice when a weight does not fit.
#include <cmath>

#include "engine/cells/arithmetic.h"
#include "tests/support/running.h"

namespace ponens::tests {
namespace {

Result on_tables(const std::string& grammar, std::size_t length, const std::string& semiring) {
  return Parser(cfg(grammar), Schema::load("cky"), {semiring, Engine::tables})
      .parse(Words(length, "a"));
}

}  // namespace

TEST_CASE("a long sentence gets its closed form, far beyond the range of doubles") {
  constexpr int length = 90;
  const double log_catalan =
      std::lgamma(2 * length - 1) - std::lgamma(length + 1) - std::lgamma(length);
  for (const int exponent : {-200, -9, 0, 9, 200}) {
    CAPTURE(exponent);
    const std::string grammar = fmt::format("S -> S S [0.5] | 'a' [1e{}]", exponent);
    const double one_tree = (length - 1) * std::log(0.5) + length * exponent * std::log(10.0);
    CHECK(same_log(on_tables(grammar, length, "viterbi").weight.log, one_tree));
    CHECK(same_log(on_tables(grammar, length, "inside").weight.log, one_tree + log_catalan));
  }
}

TEST_CASE("a count has all its digits") {
  CHECK(on_tables("S -> S S | 'a'", 51, "count").weight.text == "1978261657756160653623774456");
}

TEST_CASE("a light item is not lost beside a heavy one in the same cell") {
  const std::string grammar = "S -> S W [1e-20] | 'a' [1]\nH -> H W [1e20] | 'a' [1]\nW -> 'a' [1]";
  CHECK(on_tables(grammar, 41, "inside").weight.text == "1e-800");
}

TEST_CASE("a rule may weigh less or more than any double") {
  CHECK(on_tables("S -> S S [1e-900] | 'a' [1]", 3, "inside").weight.text == "2e-1800");
  CHECK(on_tables("S -> S S [1e900] | 'a' [1]", 3, "inside").weight.text == "2e+1800");
}

TEST_CASE("a sentence that leaves the range does not disturb the next") {
  const Parser parser(
      cfg("S -> S S [0.5] | 'a' [0.5] | 'b' [1e-300] | T [1]\nT -> T [2] | 'c' [1]"),
      Schema::load("cky"), {"inside", Engine::tables});
  CHECK(parser.parse(split("b b")).weight.text == "5e-601");
  CHECK(parser.parse(split("a a")).weight.text == "0.125");
  CHECK(parser.parse(split("a c")).weight.text == "inf");
  CHECK(parser.parse(split("a a")).weight.text == "0.125");
}

TEST_CASE("no other semiring stands in for one's own, though it has the same lanes") {
  struct Own : semirings::Viterbi {};
  CHECK(std::is_same_v<engine::CellSemiring<Own>, Own>);
}

}  // namespace ponens::tests
