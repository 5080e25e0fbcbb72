#include "tests/support/running.h"

namespace ponens::tests {
namespace {

Result parse_by(const std::string& rules, const std::string& sentence) {
  return Parser(cfg("S -> A B\nA -> 'a'\nB -> 'b'"),
                Schema::from_string("include cfg. include sentence.\n" + rules))
      .parse(split(sentence));
}

}  // namespace

TEST_CASE("the warning about an infinite weight names an item on the cycle") {
  const Grammar grammar = cfg("S -> A B [1]\nA -> 'a' [1]\nB -> C [1]\nC -> C [2] | 'b' [1]");
  for (const char* semiring : {"viterbi", "inside", "count"}) {
    for (const Settings& settings : every_engine(semiring)) {
      const Result result = parse(grammar, "cky", "a b", settings);
      CHECK(result.weight.text == "inf");
      CHECK(result.derivations.empty());
      REQUIRE(result.warnings.size() == 1);
      CHECK(result.warnings[0] ==
            "warning: the weight of goal is inf: item('C', 1, 2) is on a cycle that adds to its "
            "weight without end");
    }
  }
}

TEST_CASE("the best tree does not go round a cycle that weighs one") {
  for (const Settings& settings : every_engine("viterbi")) {
    CHECK(tree_of(parse(cfg("S -> T [3] | 'a' [0.5]\nT -> S [1/3]"), "cky", "a", settings)) ==
          "(S a)");
  }
}

TEST_CASE("a tree may be as deep as a long sentence") {
  const Result result = Parser(cfg("S -> S 'a' | 'a'")).parse(Words(30'000, "a"));
  REQUIRE(result.derivations.size() == 1);
  CHECK(result.derivations[0].tree.nodes.size() == 60'000);
}

TEST_CASE("a tree that is exponentially larger than its proof is an error") {
  std::string grammar = "S -> N0 'a'\nN40 ->\n";
  for (int level = 0; level < 40; ++level) {
    grammar += fmt::format("N{0} -> N{1} N{1}\n", level, level + 1);
  }
  CHECK(error_of([&] { parse(cfg(grammar), "earley", "a"); }) ==
        "error: the best tree is too large to write");
}

TEST_CASE("tree clauses build a tree from the values of premises") {
  CHECK(tree_of(parse_by(R"(
    row(I) :- initial(I).
    row(J) :- row(I), word(I, W, J) tree New from Old, _ where append(Old, [node(w(I), [W])], New).
    all :- row(J), final(J) tree node("Row", Children) from Children, _.
    goal :- start(_), all.)",
                         "a b")) == "(Row (w\\(0\\) a) (w\\(1\\) b))");
}

TEST_CASE("a tree that does not fit the input gives way to a warning") {
  for (const char* rules : {
           "goal :- word(0, _, 1), word(1, _, 2).",
           "goal :- rule('S', _), rule('B', _), rule('A', _), word(0, _, 1).",
           "goal :- rule('S', _), rule('A', _), word(0, _, 1).",
           "goal :- word(0, A, 1), word(1, B, 2) tree node(s, [B, A]).",
           "goal :- word(0, A, 1), word(1, B, 2) tree pair(A, B).",
           "goal :- word(0, A, 1), word(1, B, 2) tree node(s, [A, B]) where A = B.",
           "goal :- word(0, A, 1), word(1, B, 2) tree node(s, [A, B]) from [_], _.",
       }) {
    INFO(std::string(rules));
    const Result result = parse_by(rules, "a b");
    CHECK(result.accepted);
    CHECK(result.derivations.empty());
    REQUIRE(result.warnings.size() == 1);
    CHECK(result.warnings[0] == Contains("no tree is shown"));
  }
}

TEST_CASE("a query gets a tree if its input is given as facts") {
  const std::vector files{
      cfg("S -> 'a' [0.5] | 'b' [0.25]"),
      Grammar::from_string(R"(initial(p). 0.1 :: word(p, "a", q). word(p, "b", q). final(q).)",
                           "facts")};
  for (const Settings& settings : every_engine("viterbi", true)) {
    CHECK(tree_of(Query(Schema::load("cky"), files, "goal", settings).results().at(0)) == "(S b)");
  }
}

}  // namespace ponens::tests
