#include "frontends/api/trainer.h"

#include <cmath>

#include "fmt/ranges.h"
#include "tests/support/plain_grammar.h"

namespace ponens::tests {
namespace {

std::vector<Input> corpus_of(const Words& lines) {
  std::vector<Input> corpus;
  corpus.reserve(lines.size());
  for (const std::string& line : lines) corpus.emplace_back(split(line));
  return corpus;
}

std::string trained(const std::string& text, const std::string& format, const Words& lines) {
  Trainer trainer(Grammar::from_string(text, format));
  trainer.iterate(corpus_of(lines));
  return trainer.grammar().to_string();
}

}  // namespace

TEST_CASE("EM never lowers the likelihood, with ties or without") {
  int gains = 0;
  for (int seed = 0; seed < seed_count(40); ++seed) {
    Random random(seed);
    const PlainGrammar plain(random, false);
    // Tiburon's form has ties.
    std::string text = "A\n";
    for (const PlainGrammar::Rule& rule : plain.rules) {
      text += fmt::format(
          "{} -> {} # {}{}\n", rule.left,
          rule.right.empty() ? "*e*" : fmt::format("{}", fmt::join(rule.right, " ")),
          rule.weight / 2,
          seed % 2 == 0 && rule.weight < 0.21 ? fmt::format(" @ {}", int(rule.weight * 10)) : "");
    }
    INFO("seed ", seed, ":\n", text);
    std::vector<Input> corpus{Words{"a"}};
    for (int count = 0; count < 10; ++count) corpus.emplace_back(PlainGrammar::sentence(random, 4));
    Trainer trainer(cfg(text));
    const std::size_t rejected = trainer.iterate(corpus).rejected.size();
    double previous = -HUGE_VAL;
    for (int round = 0; round < 5; ++round) {
      const Trainer::Iteration iteration = trainer.iterate(corpus);
      REQUIRE(iteration.rejected.size() == rejected);
      REQUIRE(iteration.log_likelihood >= previous - 1e-9);
      if (round == 4 && iteration.log_likelihood > previous + 1e-6) ++gains;
      previous = iteration.log_likelihood;
    }
  }
  CHECK(gains > 10);
}

TEST_CASE("an unweighted grammar starts with equal weights for each left side") {
  Trainer trainer(cfg("S -> A A | 'x' | 'y'\nA -> 'a' | 'b'"));
  const Trainer::Iteration iteration = trainer.iterate(corpus_of({"a b", "z", "x"}));
  CHECK(same_log(iteration.log_likelihood, std::log(1.0 / 12 / 3)));
  CHECK(iteration.rejected == std::vector<std::size_t>{1});
}

TEST_CASE("on an unambiguous corpus one round gives the relative frequencies") {
  CHECK(trained("S -> 'a' S | 'b' | 'c'\nT -> 'x' | 'y'", "cfg", {"a a a b"}) ==
        cfg("S -> 'a' S [0.75] | 'b' [0.25] | 'c' [0]\nT -> 'x' [0.5] | 'y' [0.5]").to_string());
}

TEST_CASE("tied rules pool their uses") {
  const std::string grammar = "s\ns -> S(p q)\np -> a @ 1\np -> b @ 2\nq -> c @ 1\nq -> d @ 2\n";
  const std::string expected =
      "s\ns -> S(p q) # 1\np -> a # 0.75 @ 1\np -> b # 0.25 @ 2\nq -> c # 0.75 @ 1\nq -> d # 0.25 "
      "@ 2\n";
  CHECK(trained(grammar, "rtg", {"a c", "a d"}) ==
        Grammar::from_string(expected, "rtg").to_string());
}

TEST_CASE("a transition that a chain rule also gives is counted for its own share") {
  Trainer trainer(Grammar::from_string("s\ns -> a # 0.25\ns -> t # 0.75\nt -> a # 1\n", "rtg"));
  trainer.iterate(corpus_of({"a"}));
  CHECK(same_log(Parser(trainer.grammar()).parse(Words{"a"}).weight.log, std::log(0.75)));
}

TEST_CASE("training refuses a corpus that it can learn nothing from") {
  CHECK(error_of([] { trained("S -> 'a'", "cfg", {"b"}); }) == Contains("no input has a parse"));
  CHECK(error_of([] { trained("S -> S [1] | 'a' [1]", "cfg", {"a"}); }) ==
        Contains("on input 1 of the corpus: its weight is inf"));
}

}  // namespace ponens::tests
