#include <future>

#include "tests/support/running.h"

namespace ponens::tests {

TEST_CASE("a query gets its matches in the order of terms") {
  const std::string facts = "e(b, b). e(10, 10). e(a, b). e(9, 9).";
  CHECK(items(facts, "e(_, _)") == "e(9, 9); e(10, 10); e(a, b); e(b, b)");
  CHECK(items(facts, "e(X, X)") == "e(9, 9); e(10, 10); e(b, b)");
}

TEST_CASE("a query without variables is answered even if it fails") {
  CHECK(run("e(a).", "e(f(_))").results().empty());
  const Query query = run("e(a).", "e(b)", {"boolean"});
  CHECK(weights(query) == "e(b) = false");
  CHECK(query.results().at(0).reason == "it has no proof");
}

TEST_CASE("a query may ask for a fact of the grammar or of the input, on every engine") {
  const std::string schema =
      R"(include cky. start(s). 0.5 :: rule(s, ["a"]). 0.25 :: word(0, "b", 1).)";
  for (const Settings& settings : every_engine("viterbi", true)) {
    CHECK(weights(schema, "rule(_, _)", settings) == R"(rule(s, ["a"]) = 0.5)");
    CHECK(weights(schema, "word(_, _, _)", settings) == R"(word(0, "b", 1) = 0.25)");
  }
}

TEST_CASE("a misspelt semiring is refused") {
  CHECK(refusal("goal.", {"insde"}) == Contains("inside"));
}

TEST_CASE("the automatic choice of engine gives the same answer on long sentences") {
  for (const char* text : {"S -> S 'a' [0.5] | 'a' [0.5]", "S -> S S [0.5] | 'a' [0.5]"}) {
    const Words sentence(70, "a");
    const Result chosen = Parser(cfg(text)).parse(sentence);
    CHECK(chosen.derivations.size() == 1);
    for (const Engine engine : {Engine::agenda, Engine::tables}) {
      const Result forced = Parser(cfg(text), {}, {.engine = engine}).parse(sentence);
      CHECK(same_log(forced.weight.log, chosen.weight.log));
      CHECK(tree_of(forced) == tree_of(chosen));
    }
  }
}

TEST_CASE("threads that share a parser get the answers that one thread gets") {
  const Grammar grammar = cfg("S -> S S [0.3] | 'a' [0.4] | 'b' S [1e-200] | S [0.1]");
  const auto answers = [](const Parser& parser) {
    std::string all;
    for (std::size_t length = 1; length < 14; ++length) {
      for (const char* last : {"a", "b", "unknown"}) {
        Words sentence(length, length % 2 == 0 ? "a" : "b");
        sentence.emplace_back(last);
        const Result result = parser.parse(sentence);
        all += result.weight.text + tree_of(result) + result.reason + "\n";
      }
    }
    return all;
  };
  for (const std::string& semiring : semiring_names()) {
    for (const Engine engine : {Engine::agenda, Engine::tables}) {
      const Parser shared(grammar, {}, {semiring, engine});
      std::vector<std::future<std::string>> threads(4);
      for (auto& thread : threads) thread = std::async(std::launch::async, answers, shared);
      const std::string alone = answers(Parser(grammar, {}, {semiring, engine}));
      for (auto& thread : threads) CHECK(thread.get() == alone);
    }
  }
}

}  // namespace ponens::tests
