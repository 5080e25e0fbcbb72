#include <cmath>
#include <map>
#include <utility>

#include "tests/support/plain_grammar.h"
#include "tests/support/random_program.h"

namespace ponens::tests {
namespace {

std::map<std::string, double> log_marginals(const Result& result) {
  std::map<std::string, double> logs;
  for (const Marginal& marginal : result.marginals) logs[marginal.item] = marginal.uses.log;
  return logs;
}

void require_same_marginals(const Result& left, const Result& right) {
  REQUIRE(left.marginals.size() == right.marginals.size());
  for (std::size_t index = 0; index < left.marginals.size(); ++index) {
    INFO(left.marginals[index].item);
    REQUIRE(left.marginals[index].item == right.marginals[index].item);
    REQUIRE(same_log(left.marginals[index].uses.log, right.marginals[index].uses.log));
  }
}

Settings summing(Engine engine) {
  return {.semiring = "inside", .engine = engine, .marginals = true};
}

}  // namespace

TEST_CASE("a rule's expected uses are the derivative of the log weight by its own logarithm") {
  int compared = 0;
  for (int seed = 0; seed < seed_count(90); ++seed) {
    Random random(seed);
    const bool binary = seed % 3 == 0;
    PlainGrammar grammar(random, binary);
    const Words sentence = PlainGrammar::sentence(random, binary ? 7 : 4);
    const Schema schema = Schema::load(
        random.pick<std::string>({binary ? "cky" : "earley", "earley", "earley-trie"}));
    INFO("seed ", seed, ":\n", grammar.text());
    const auto parsed = [&](const Settings& settings) {
      return Parser(cfg(grammar.text()), schema, settings).parse(sentence);
    };
    const Result result = parsed(summing(Engine::tables));
    require_same_marginals(result, parsed(summing(Engine::agenda)));
    if (!std::isfinite(result.weight.log)) continue;

    const auto logs = log_marginals(result);
    for (int count = 0; count < 5; ++count, ++compared) {
      PlainGrammar::Rule& rule = grammar.rules[random.below(grammar.rules.size())];
      const auto log_weight_at = [&](double shift) {
        const double before = std::exchange(rule.weight, rule.weight * std::exp(shift));
        const double log = parsed({.semiring = "inside", .engine = Engine::agenda}).weight.log;
        rule.weight = before;
        return log;
      };
      const auto found = logs.find(PlainGrammar::item_of(rule));
      REQUIRE((found == logs.end() ? 0 : std::exp(found->second)) ==
              doctest::Approx((log_weight_at(1e-6) - log_weight_at(-1e-6)) / 2e-6).epsilon(1e-6));
    }
  }
  CHECK(compared > 200);
}

TEST_CASE("the engines agree on the marginals of random schemas") {
  int compared = 0;
  for (int seed = 0; seed < seed_count(250); ++seed) {
    Random random(seed);
    const RandomProgram program(random);
    const auto input =
        seed % 2 == 0 ? program.random_automaton(random) : RandomProgram::chain(split("a b a b"));
    const std::string text = "include sentence.\n" + program.text(input, random);
    INFO("seed ", seed, ":\n", text);
    if (error_of([&] { run(text, "goal", {.engine = Engine::tables}); }) == Contains("rule tables"))
      continue;
    const Result result = run(text, "goal", summing(Engine::tables)).results()[0];
    require_same_marginals(result, run(text, "goal", summing(Engine::agenda)).results()[0]);
    if (!result.marginals.empty()) ++compared;
  }
  CHECK(compared > 30);
}

TEST_CASE("a marginal far below the range of doubles is kept") {
  const Grammar grammar =
      cfg("S -> A [1] | B [1]\nA -> A X [1] | 'x' [1]\nB -> B X [1e-100] | 'x' [1]\nX -> 'x' [1]");
  for (const Engine engine : {Engine::agenda, Engine::tables}) {
    const auto logs = log_marginals(parse(grammar, "cky", "x x x x x x", summing(engine)));
    CHECK(same_log(logs.at("item('B', 0, 2)"), -500 * std::log(10)));
  }
}

TEST_CASE("an item on a cycle is used more than once, on average") {
  const Result result = parse(cfg("S -> S [0.75] | 'x' [0.25]"), "cky", "x", {.marginals = true});
  CHECK(result.weight.text == "0.25");
  CHECK(same_log(log_marginals(result).at("item('S', 0, 1)"), std::log(4)));
}

TEST_CASE("a sum that diverges has no marginals, and a warning says so") {
  const Result result = parse(cfg("S -> S | 'x'"), "cky", "x", {.marginals = true});
  CHECK(result.marginals.empty());
  CHECK(result.warnings.at(0) == Contains("there are no marginals: item('S', 0, 1)"));
}

}  // namespace ponens::tests
