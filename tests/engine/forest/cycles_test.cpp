#include <cmath>

#include "tests/support/running.h"

namespace ponens::tests {
namespace {

void check_weight(const std::string& grammar, const std::string& sentence,
                  const std::string& semiring, double expected) {
  for (const char* schema : {"earley", "earley-trie"}) {
    for (const Settings& settings : every_engine(semiring)) {
      const Result result = parse(cfg(grammar), schema, sentence, settings);
      INFO(grammar, " by ", std::string(schema), " ", describe(settings), ": ", result.weight.text);
      CHECK(same_log(result.weight.log, std::log(expected)));
    }
  }
}

}  // namespace

TEST_CASE("a linear cycle is summed exactly, however slowly it converges") {
  check_weight("S -> S [0.5] | 'a' [0.25]", "a", "inside", 0.5);
  check_weight("S -> S [0.999999999] | 'a' [1e-9]", "a", "inside", 1);
  check_weight("S -> T [0.5] | 'a' [1]\nT -> S [0.5] | T [0.5]", "a", "inside", 2);
}

TEST_CASE("a nonlinear cycle gets its least solution") {
  check_weight("S -> S S [0.6] | [0.4]", "", "inside", 2.0 / 3);
  check_weight("S -> S S [0.4] | [0.6]", "", "inside", 1);
  check_weight("S -> S S S [0.5] | [0.5]", "", "inside", (std::sqrt(5.0) - 1) / 2);
}

TEST_CASE("a critical cycle has a finite sum") {
  check_weight("S -> S S [0.5] | [0.5]", "", "inside", 1);
  check_weight("S -> S S S [1/3] | [2/3]", "", "inside", 1);
  check_weight("S -> T T [0.1] | [2.5]\nT -> S [1]", "", "inside", 5);
}

TEST_CASE("a cycle just short of critical is not taken for a critical one") {
  check_weight("S -> S S [0.5] | [0.499999995]", "", "inside", 1 - 1e-4);
  check_weight("S -> S S [0.5] | [0.4999999999995]", "", "inside", 1 - 1e-6);
}

TEST_CASE("a cycle just beyond critical diverges") {
  check_weight("S -> S S [0.5] | [0.500000001]", "", "inside", HUGE_VAL);
}

TEST_CASE("a linear cycle through a critical sum diverges") {
  // The cycle on S over "a" weighs 2 * 0.5 * 1.
  check_weight("S -> S S [0.5] | [0.5] | 'a' [0.1]", "a", "inside", HUGE_VAL);
}

TEST_CASE("a cycle that weighs exactly one has a best proof, but no sum") {
  for (const char* grammar : {"S -> T [3] | 'a' [0.5]\nT -> S [1/3]",
                              "S -> T [10] | 'a' [0.5]\nT -> U [0.7]\nU -> S [1/7]",
                              "S -> T [1e300] | 'a' [0.5]\nT -> U [1e-299]\nU -> S [0.1]"}) {
    check_weight(grammar, "a", "viterbi", 0.5);
    check_weight(grammar, "a", "inside", HUGE_VAL);
  }
  check_weight("S -> A [0.1] | B [0.2] | S [0.7] | 'a' [1]\nA -> S [1]\nB -> S [1]", "a", "inside",
               HUGE_VAL);
}

TEST_CASE("a cycle that always improves a proof makes it infinite") {
  check_weight("S -> S [1.000001] | 'a' [0.5]", "a", "viterbi", HUGE_VAL);
  check_weight("S -> S S [3] | [0.5]", "", "viterbi", HUGE_VAL);
  check_weight("S -> S S [2] | [0.5]", "", "viterbi", 0.5);
}

TEST_CASE("a divergent cycle that the goal does not use is harmless") {
  const std::string grammar = "S -> 'a' [0.5] | T 'b' [1]\nT -> T [2] | 'a' [1]";
  check_weight(grammar, "a", "inside", 0.5);
  check_weight(grammar, "a", "viterbi", 0.5);
  check_weight(grammar, "a", "count", 1);
}

TEST_CASE("a cycle through many items is solved without recursion") {
  const std::string ring = R"(
    n(0).
    n(J) :- n(I) if I < 100000, J = I + 1.
    0.5 :: n(0) :- n(100000).)";
  CHECK(weights(ring, "n(77)", {"inside"}) == "n(77) = 2");
  CHECK(weights(ring, "n(77)", {"viterbi"}) == "n(77) = 1");
  CHECK(weights(ring, "n(77)", {"count"}) == "n(77) = inf");
}

TEST_CASE("a weight that is squared without end is an error, not a wrong number") {
  const std::string squares = R"(
    0.5 :: n(0). 0.25 :: n(0) if 0 < 1.
    n(J) :- n(I), n(I) if I < 200, J = I + 1.
    goal :- n(200).)";
  for (const char* semiring : {"viterbi", "inside", "count"}) {
    CHECK(refusal(squares, {semiring}) == Contains("a rule that squares a weight"));
  }
}

}  // namespace ponens::tests
