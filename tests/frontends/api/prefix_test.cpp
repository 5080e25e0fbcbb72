#include <cmath>

#include "fmt/ranges.h"
#include "tests/support/random_grammar.h"

namespace ponens::tests {
namespace {

Result prefix(const Grammar& grammar, const Words& words, const Settings& settings) {
  return Parser(grammar, {}, settings, {.prefix = true}).parse(words);
}

std::vector<double> surprisal(const std::string& grammar, const std::string& sentence) {
  return Parser(cfg(grammar), {}, {}, {.surprisal = true}).parse(split(sentence)).surprisal.value();
}

// The sentences that start so, as an automaton for another schema.
Result by_automaton(const RandomGrammar& grammar, bool of_trees, const Words& words,
                    const std::string& semiring) {
  std::string facts = fmt::format("initial(0). final({0}). position({0}).\n", words.size());
  for (std::size_t at = 0; at < words.size(); ++at) {
    facts += fmt::format("position({0}). word({0}, \"{1}\", {2}).\n", at, words[at], at + 1);
  }
  for (const char* word : {"a", "b"}) {
    facts += fmt::format("word({0}, \"{1}\", {0}).\n", words.size(), word);
  }
  const std::vector<Grammar> files{grammar.load(), Grammar::from_string(facts, "facts")};
  return Query(Schema::load(of_trees ? "bar-hillel" : "earley"), files, "goal",
               {semiring, Engine::agenda})
      .results()[0];
}

}  // namespace

TEST_CASE("a prefix weighs as much as the automaton of all its continuations") {
  Random random(5);
  int finite = 0;
  for (int round = 0; round < 200; ++round) {
    const bool of_trees = round % 3 == 0;
    const RandomGrammar grammar(
        of_trees ? RandomGrammar::Kind::tree : RandomGrammar::Kind::context_free, random);
    Words words = grammar.sentence(random);
    words.resize(std::min<std::size_t>(words.size(), round % 4));
    for (const char* semiring : {"inside", "viterbi", "count", "tropical"}) {
      const double expected = by_automaton(grammar, of_trees, words, semiring).weight.log;
      if (std::isfinite(expected) && semiring == std::string("inside")) ++finite;
      for (const Settings& settings : every_engine(semiring)) {
        const Result result = prefix(grammar.load(), words, settings);
        INFO(grammar.text(), fmt::format("{}", fmt::join(words, " ")), " ", describe(settings));
        CHECK(same_log(result.weight.log, expected));
      }
    }
  }
  CHECK(finite > 40);
}

TEST_CASE("prefix weights are exact under left recursion") {
  const Grammar list = cfg("L -> L ',' 'i' [0.7] | 'i' [0.3]");
  for (const Settings& settings : every_engine("exact")) {
    CHECK(prefix(list, split("i , i ,"), settings).weight.text == "49/100");
    CHECK(!prefix(list, split(", i"), settings).accepted);
  }
}

TEST_CASE("surprisal is relative to all derivations, and infinite after a dead end") {
  const std::string grammar = "S -> 'a' 'b' [3] | 'a' 'c' [1] | 'b' [4]";
  const std::vector<double> bits = surprisal(grammar, "a c b zebra");
  CHECK(bits[0] == doctest::Approx(1));
  CHECK(bits[1] == doctest::Approx(2));
  CHECK(bits[2] == HUGE_VAL);
  CHECK(bits[3] == HUGE_VAL);
  CHECK(surprisal("S -> S S [0.5] | 'a' [0.5]", "a")[0] == 0);
  CHECK(error_of([] { surprisal("S -> S S | 'a'", "a"); }) == Contains("weigh inf"));
}

}  // namespace ponens::tests
