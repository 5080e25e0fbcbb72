#include <cmath>
#include <map>
#include <utility>

#include "fmt/ranges.h"
#include "frontends/reports/brackets.h"
#include "tests/support/plain_grammar.h"

namespace ponens::tests {
namespace {

// Adds every tree over `words` that weighs at least `least`. `form` is what is left of a leftmost
// derivation, with a `)` where each phrase ends.
void enumerate(const PlainGrammar& grammar, const std::string& form, const std::string& words,
               const std::string& tree, double weight, double least,
               std::map<std::string, double>& trees) {
  const auto needed =
      std::count_if(form.begin(), form.end(), [](char symbol) { return symbol >= 'a'; });
  if (weight < least || needed > std::ssize(words)) return;
  if (form.empty()) {
    if (words.empty()) trees[tree.substr(1)] = weight;
  } else if (form[0] == ')') {
    enumerate(grammar, form.substr(1), words, tree + ")", weight, least, trees);
  } else if (form[0] >= 'a' && form[0] == words[0]) {
    enumerate(grammar, form.substr(1), words.substr(1), tree + " " + form[0], weight, least, trees);
  }
  for (const PlainGrammar::Rule& rule : grammar.rules) {
    if (form.empty() || rule.left != form[0]) continue;
    enumerate(grammar, rule.right + ")" + form.substr(1), words, tree + " (" + rule.left,
              weight * rule.weight, least, trees);
  }
}

Words trees_of(const Result& result) {
  Words trees;
  for (const Derivation& derivation : result.derivations)
    trees.push_back(reports::brackets(derivation.tree));
  return trees;
}

std::string derivation_weights(const Result& result) {
  Words texts;
  for (const Derivation& derivation : result.derivations) texts.push_back(derivation.weight.text);
  return fmt::format("{}", fmt::join(texts, " "));
}

}  // namespace

TEST_CASE(
    "the k best derivations are those of a sorted enumeration, in one order on every engine") {
  constexpr std::size_t wanted = 25;
  int full_lists = 0;
  int short_lists = 0;
  for (int seed = 0; seed < seed_count(150); ++seed) {
    Random random(seed);
    const PlainGrammar grammar(random, false);
    const Words sentence = PlainGrammar::sentence(random, 3);
    const std::string schema = seed % 2 == 0 ? "earley" : "earley-trie";
    INFO("seed ", seed, ":\n", grammar.text(), fmt::format("{}", fmt::join(sentence, " ")));
    const Result result = parse(cfg(grammar.text()), schema,
                                fmt::format("{}", fmt::join(sentence, " ")), {.kbest = wanted});
    for (Settings settings : every_engine("viterbi", true)) {
      settings.kbest = wanted;
      REQUIRE(
          trees_of(Parser(cfg(grammar.text()), Schema::load(schema), settings).parse(sentence)) ==
          trees_of(result));
    }
    if (!result.accepted) continue;

    const bool full = result.derivations.size() == wanted;
    ++(full ? full_lists : short_lists);
    const double least =
        std::max(1.01e-5, full ? std::exp(result.derivations.back().weight.log) * 1.001 : 0);
    std::map<std::string, double> expected;
    enumerate(grammar, "A", fmt::format("{}", fmt::join(sentence, "")), "", 1, least, expected);
    double previous = 0;
    for (const Derivation& derivation : result.derivations) {
      REQUIRE(derivation.weight.log <= std::exchange(previous, derivation.weight.log) + 1e-10);
      if (derivation.weight.log < std::log(least)) continue;
      const auto found = expected.find(reports::brackets(derivation.tree));
      REQUIRE(found != expected.end());
      REQUIRE(same_log(derivation.weight.log, std::log(found->second)));
      expected.erase(found);
    }
    REQUIRE(expected.empty());
  }
  CHECK(full_lists > 10);
  CHECK(short_lists > 10);
}

TEST_CASE("a cycle of weight one gives as many different derivations as are asked for") {
  for (Settings settings : every_engine("viterbi")) {
    settings.kbest = 4;
    CHECK(trees_of(parse(cfg("S -> S | 'x'"), "cky", "x", settings)) ==
          Words{"(S x)", "(S (S x))", "(S (S (S x)))", "(S (S (S (S x))))"});
  }
}

TEST_CASE("all tied derivations are given once each") {
  Words trees = trees_of(parse(cfg("S -> S S | 'a'"), "cky", "a a a a a a a a", {.kbest = 1000}));
  std::sort(trees.begin(), trees.end());
  CHECK(trees.size() == 429);
  CHECK(std::adjacent_find(trees.begin(), trees.end()) == trees.end());
}

TEST_CASE("a derivation that is far lighter than the best is still found") {
  const Grammar grammar = cfg("S -> A [1] | B [1e-400]\nA -> 'x' [1]\nB -> 'x' [1]");
  CHECK(derivation_weights(parse(grammar, "cky", "x", {.kbest = 5})) == "1 1e-400");
}

TEST_CASE("every semiring gives derivations on request, and a sum gives them its own numbers") {
  const Grammar grammar = cfg("S -> A [0.5] | 'x' [0.25]\nA -> 'x' [0.75]");
  for (const char* semiring : {"inside", "count", "boolean", "entropy"}) {
    CHECK(parse(grammar, "cky", "x", {.semiring = semiring}).derivations.empty());
    CHECK(derivation_weights(parse(grammar, "cky", "x", {.semiring = semiring, .kbest = 3})) ==
          "0.375 0.25");
  }
  CHECK(derivation_weights(parse(grammar, "cky", "x", {.semiring = "exact", .kbest = 3})) ==
        "3/8 1/4");
  CHECK(derivation_weights(parse(grammar, "cky", "x", {.semiring = "tropical", .kbest = 3})) ==
        "0.25 1.25");
}

TEST_CASE("a schema that builds no trees shows its best proofs") {
  const Query query = run("0.5 :: a. 0.25 :: b. goal :- a. goal :- a, b.", "goal", {.kbest = 5});
  CHECK(trees_of(query.results()[0]) == Words{"(goal a)", "(goal a b)"});
}

}  // namespace ponens::tests
