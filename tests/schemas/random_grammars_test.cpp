#include <cmath>
#include <map>

#include "fmt/ranges.h"
#include "tests/support/random_grammar.h"

namespace ponens::tests {
namespace {

using Kind = RandomGrammar::Kind;

void require_fitting_tree(const RandomGrammar& grammar, const Words& sentence,
                          const Result& result) {
  INFO(tree_of(result));
  REQUIRE(result.derivations.size() == 1);
  const auto& [tree, weight, source] = result.derivations[0];
  Words leaves;
  for (const Tree::Node& node : tree.nodes) {
    if (node.leaf) leaves.push_back(node.label);
  }
  REQUIRE(leaves == sentence);
  REQUIRE(weight.text == result.weight.text);
  require_truth(result, grammar.truth_of(tree), "viterbi");
}

// Every engine must give the oracle's weight, and the tree and warnings that the first one gives.
void require_agreement(const RandomGrammar& grammar, const std::optional<Schema>& schema,
                       const std::string& semiring, const std::map<Words, Truth>& truths,
                       bool has_tables = true) {
  const Grammar loaded = grammar.load();
  std::map<Words, Result> firsts;
  for (const Settings& settings : every_engine(semiring, grammar.is_light())) {
    if (settings.engine == Engine::tables && !has_tables) continue;
    INFO(describe(settings));
    const Parser parser(loaded, schema, settings);
    for (const auto& entry : truths) {
      const Words& sentence = entry.first;
      INFO(fmt::format("on '{}'", fmt::join(sentence, " ")));
      const Result result = parser.parse(sentence);
      require_truth(result, entry.second, semiring);
      REQUIRE(result.warnings.size() == (result.weight.text == "inf" ? 1 : 0));

      const auto [first, is_first] = firsts.try_emplace(sentence, result);
      REQUIRE(same_log(result.weight.log, first->second.weight.log));
      REQUIRE(tree_of(result) == tree_of(first->second));
      REQUIRE(result.warnings == first->second.warnings);
      if (is_first && semiring == "viterbi" && std::isfinite(result.weight.log)) {
        require_fitting_tree(grammar, sentence, result);
      }
    }
  }
}

void test_on_random_grammars(Kind kind, const std::optional<Schema>& schema, int seeds = 120) {
  Coverage coverage;
  for (int seed = 0; seed < seed_count(seeds); ++seed) {
    Random random(seed);
    const RandomGrammar grammar(kind, random);
    INFO("seed ", seed, ":\n", grammar.text());
    std::map<Words, Truth> truths;
    for (int count = 0; count < 6; ++count) truths[grammar.sentence(random)];
    for (auto& [sentence, truth] : truths) coverage.add(truth = grammar.truth_of(sentence));
    for (const std::string& semiring : oracle_semirings()) {
      require_agreement(grammar, schema, semiring, truths);
    }
  }
  coverage.check_each_reaches(seeds / 12);
}

// Stacks are exponentially many, so the sentences are short.
void test_with_stacks(const Schema& schema) {
  for (int seed = 0, taken = 0; taken < seed_count(30); ++seed) {
    Random random(seed);
    const RandomGrammar grammar(Kind::context_free, random);
    if (error_of([&] { Parser(grammar.load(), schema); }) != "no error") continue;
    ++taken;
    INFO("seed ", seed, ":\n", grammar.text());
    std::map<Words, Truth> truths;
    for (int count = 0; count < 6; ++count) {
      const Words sentence = grammar.sentence(random);
      if (sentence.size() <= 4) truths[sentence] = grammar.truth_of(sentence);
    }
    for (const std::string& semiring : oracle_semirings()) {
      require_agreement(grammar, schema, semiring, truths, /*has_tables=*/false);
    }
  }
}

}  // namespace

TEST_CASE("earley agrees with brute force on random grammars, on every engine") {
  test_on_random_grammars(Kind::context_free, Schema::load("earley"));
}

TEST_CASE("the default schema agrees with brute force on random grammars, on every engine") {
  test_on_random_grammars(Kind::context_free, {});
}

TEST_CASE("the other chart parsers agree with brute force on random grammars, on every engine") {
  for (const std::string name : {"unger", "bottom-up", "left-corner", "earley-fast", "leo"}) {
    INFO(name);
    test_on_random_grammars(Kind::context_free, Schema::load(name), 36);
  }
}

TEST_CASE("the parsers with stacks agree with brute force on the random grammars that they take") {
  for (const std::string name : {"top-down", "shift-reduce"}) {
    INFO(name);
    test_with_stacks(Schema::load(name));
  }
}

TEST_CASE("cky agrees with brute force on random binary grammars, on every engine") {
  test_on_random_grammars(Kind::binary, Schema::load("cky"));
}

TEST_CASE("bar-hillel agrees with brute force on random tree grammars, on every engine") {
  test_on_random_grammars(Kind::tree, Schema::load("bar-hillel"));
}

TEST_CASE("cky under other names and orders agrees with brute force") {
  test_on_random_grammars(Kind::binary, Schema::from_string(R"(
    include sentence. include cfg.
    goal :- final(Z), start(Top), span(Z, Top, A), initial(A).
    span(Z, P, A) :- rule(P, [L, R]), span(M, L, A), span(Z, R, M).
    span(Z, P, A) :- rule(P, Only), span(Z, C, A) if Only = [C].
    span(Z, P, A) :- word(A, W, Z), rule(P, [W]).)"));
}

TEST_CASE("a schema with one rule for each length of right side agrees with brute force") {
  test_on_random_grammars(Kind::context_free, Schema::from_string(R"(
    include cfg. include sentence.
    x(W, I, J) :- word(I, W, J).
    x(A, I, I) :- rule(A, []) if position(I).
    x(A, I, J) :- rule(A, [B]), x(B, I, J).
    x(A, I, K) :- rule(A, [B, C]), x(B, I, J), x(C, J, K).
    x(A, I, L) :- rule(A, [B, C, D]), x(B, I, J), x(C, J, K), x(D, K, L).
    x(A, I, N) :- rule(A, [B, C, D, E, F]),
                  x(B, I, J), x(C, J, K), x(D, K, L), x(E, L, M), x(F, M, N).
    goal :- start(S), initial(I), x(S, I, J), final(J).)"));
}

TEST_CASE("a schema with tree clauses and its premises in reverse agrees with brute force") {
  test_on_random_grammars(Kind::binary, Schema::from_string(R"(
    include cfg. include sentence.
    x(A, I, J) :- word(I, W, J), rule(A, [W]) tree node(A, [W]).
    x(A, I, J) :- x(B, I, J), rule(A, [B]) tree node(A, [T]) from T, _.
    x(A, I, K) :- x(C, J, K), x(B, I, J), rule(A, [B, C]) tree node(A, [L, R]) from R, L, _.
    goal :- start(S), initial(I), x(S, I, J), final(J).)"));
}

}  // namespace ponens::tests
