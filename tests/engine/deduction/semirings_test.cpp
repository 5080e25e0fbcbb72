#include <cmath>

#include "semirings/number.h"
#include "tests/support/random_grammar.h"

namespace ponens::tests {
namespace {

void check_text(const std::string& grammar, const std::string& sentence, const char* semiring,
                const std::string& expected) {
  for (const Settings& settings : every_engine(semiring)) {
    INFO(grammar, " ", describe(settings));
    CHECK(parse(cfg(grammar), "earley", sentence, settings).weight.text == expected);
  }
}

void check_entropy(const std::string& grammar, const std::string& sentence, double expected) {
  for (const Settings& settings : every_engine("entropy")) {
    const double found = parse(cfg(grammar), "earley", sentence, settings).entropy.value();
    INFO(grammar, " ", describe(settings), ": ", found);
    CHECK((found == expected || std::abs(found / expected - 1) < 1e-10));
  }
}

double coin(double chance) {
  return -chance * std::log(chance) - (1 - chance) * std::log1p(-chance);
}

}  // namespace

TEST_CASE("exact sums are fractions, through linear cycles too") {
  check_text("S -> S S [0.5] | 'a' [0.5]", "a a a a a", "exact", "7/256");
  check_text("S -> S [1/3] | 'a' [0.1]", "a", "exact", "3/20");
  check_text("S -> S [0.99999999999999999999999] | 'a' [1e-23]", "a", "exact", "1");
  check_text("S -> S [0.3] | T [0.7] | 'a' [1]\nT -> S [1]", "a", "exact", "inf");
  check_text("S -> 'a' [0.5]", "a a", "exact", "0");
}

TEST_CASE("exact refuses a nonlinear cycle only if the answer depends on it") {
  const std::string grammar = "S -> E 'a' [1] | 'b' [0.5]\nE -> E E [0.25] | [0.5]";
  check_text(grammar, "b", "exact", "1/2");
  for (const Settings& settings : every_engine("exact")) {
    CHECK(error_of([&] { parse(cfg(grammar), "earley", "a", settings); }) ==
          Contains("nonlinear cycle"));
  }
  CHECK(refusal("1e-999999999 :: goal.", {"exact"}) == Contains("million digits"));
}

TEST_CASE("costs add along a proof, and the least total counts") {
  check_text("S -> A A [1] | 'a' 'a' [7]\nA -> 'a' [2.5]", "a a", "tropical", "6");
  check_text("S -> S [0] | 'a' [0]", "a", "tropical", "0");
  check_text("S -> 'a' [4] | 'a' [1]", "a", "tropical", "1");
  check_text("S -> 'a' [4]", "a a", "tropical", "inf");
  CHECK(tree_of(parse(cfg("S -> A [1] | 'a' [3]\nA -> 'a' [1]"), "cky", "a", {"tropical"})) ==
        "(S (A a))");
}

TEST_CASE("costs may be negative, and a cycle of negative cost has no least total") {
  const std::string cycle = "-2 :: a. 0.3 :: b :- a. -0.1 :: c :- b. goal :- a. ";
  CHECK(weights(cycle + "-0.2 :: a :- c.", "goal", {"tropical"}) == "goal = -2");
  CHECK(weights(cycle + "-0.21 :: a :- c.", "goal", {"tropical"}) == "goal = -inf");
  CHECK(weights("-1e20 :: a. 1 :: a :- goal. goal :- a.", "goal", {"tropical"}) == "goal = -1e+20");
  CHECK(refusal("1e999 :: goal.", {"tropical"}) == Contains("308 digits"));
}

TEST_CASE("entropy is that of the proofs' shares, whatever the size of their weights") {
  check_entropy("S -> S S [1e-900] | 'a' [7]", "a a a a a", std::log(14));
  check_entropy("S -> 'a' [1] | T [1e-30]\nT -> 'a' [1]", "a", coin(1e-30));
  check_entropy("S -> 'a' [0.3]", "a", 0);
}

TEST_CASE("entropy is right on cycles") {
  check_entropy("S -> S [0.75] | 'a' [5]", "a", coin(0.75) / 0.25);
  // Each node chooses a rule, and a tree has 1 / (1 - 2p) nodes on average.
  check_entropy("S -> S S [0.4] | [0.6]", "", coin(0.4) / 0.2);
  check_entropy("S -> S S [0.6] | [0.4]", "", coin(0.4) / 0.2);
  check_entropy("S -> S S [0.5] | [0.5]", "", HUGE_VAL);
  check_entropy("S -> S [2] | 'a' [1]", "a", HUGE_VAL);
}

TEST_CASE("exact and entropy agree with brute force on random grammars") {
  Random random(11);
  for (int round = 0; round < 100; ++round) {
    const RandomGrammar grammar(RandomGrammar::Kind::binary, random);
    const Words sentence = grammar.sentence(random);
    const Truth truth = grammar.truth_of(sentence);
    INFO(grammar.text());
    for (const char* semiring : {"exact", "entropy"}) {
      for (const Settings& settings : every_engine(semiring)) {
        Result result = Parser(grammar.load(), {}, settings).parse(sentence);
        if (const auto number = semirings::Number::read(result.weight.text)) {
          result.weight.text = number->decimal_text();  // The oracle reads no fractions.
        }
        require_truth(result, truth, "inside");
      }
    }
  }
}

}  // namespace ponens::tests
