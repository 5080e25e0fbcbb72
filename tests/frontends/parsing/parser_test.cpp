#include "tests/support/running.h"

namespace ponens::tests {
namespace {

Grammar english() {
  return cfg(
      "S -> NP VP\nNP -> 'Mary' | 'the' N\nN -> 'dog' | 'UNK'\nVP -> 'sleeps' | 'sleeps' 'well'");
}

std::string reason(const Grammar& grammar, const std::string& sentence) {
  const Result result = Parser(grammar).parse(split(sentence));
  CHECK_FALSE(result.accepted);
  return result.reason;
}

}  // namespace

TEST_CASE("a rejected sentence names its unknown words once each, and near ones") {
  CHECK(reason(english(), "Mary sleps") ==
        R"(the grammar does not have the word "sleps" (it has "sleeps"))");
  CHECK(reason(english(), "xx yy xx") == R"(the grammar does not have the words "xx", "yy")");
}

TEST_CASE("a rejected sentence says how far it got, and what could have come next") {
  CHECK(reason(english(), "sleeps") ==
        R"(the parse stops at word 1, "sleeps"; expected "Mary" or "the", as the start of S)");
  CHECK(reason(english(), "Mary sleeps Mary") ==
        R"(the parse stops at word 3, "Mary"; expected "well", or the end)");
  CHECK(reason(english(), "Mary sleeps well well") ==
        R"(the parse stops at word 4, "well"; expected the end)");
  CHECK(reason(english(), "the dog") ==
        R"(the sentence ends too soon; expected "sleeps", as the start of VP)");
}

TEST_CASE("a rule that can never finish, or weighs zero, is not among the expectations") {
  CHECK(reason(cfg("S -> 'a' 'b' | 'a' 'c' T\nT -> T 'c'"), "a c") ==
        R"(the parse stops at word 2, "c"; expected "b")");
  CHECK(reason(cfg("S -> 'a' 'b' [1] | 'a' 'c' [0]"), "a c") ==
        R"(the parse stops at word 2, "c"; expected "b")");
  CHECK(reason(cfg("S -> S 'a'"), "a") == "the grammar derives no sentence at all");
}

TEST_CASE("a long list of expectations is cut short") {
  CHECK(reason(cfg("S -> 'a' T\nT -> 'b' | 'c' | 'd' | 'e' | 'f' | 'g' | 'h'"), "a") ==
        Contains(R"(expected "b", "c", "d", "e", "f" or 2 others)"));
}

TEST_CASE("a tree grammar gives its reasons too") {
  const Grammar trees = Grammar::from_string("s\ns -> S(a t)\nt -> u\nu -> U(*e* b)", "rtg");
  CHECK(reason(trees, "a a") == Contains(R"(the parse stops at word 2, "a"; expected "b")"));
  CHECK(reason(trees, "a *e* b") == Contains(R"(does not have the word "*e*")"));
}

TEST_CASE("a sentence that only the schema fails on is blamed on the schema") {
  const Schema broken = Schema::from_string("include cfg. include sentence. goal :- final(-1).");
  CHECK(Parser(english(), broken).parse(split("Mary sleeps")).reason ==
        "the grammar derives this sentence, but the schema has no proof of `goal`");
}

TEST_CASE("a stand-in replaces unknown words, and the tree keeps them as written") {
  const Parser parser(english(), {}, {}, {.unknown = "UNK"});
  CHECK(tree_of(parser.parse(split("the wug sleeps"))) == "(S (NP the (N wug)) (VP sleeps))");
  CHECK(parser.parse(split("Mary wug")).reason == Contains(R"(stops at word 2, "wug")"));
}

TEST_CASE("a stand-in must be a word of the grammar") {
  CHECK(error_of([] { Parser(english(), {}, {}, {.unknown = "unk"}); }) ==
        Contains(R"("unk" (it has "UNK"), so it cannot stand in)"));
}

TEST_CASE("a word may be spelt like a nonterminal, or like the syntax of a schema") {
  const Parser parser(cfg("S -> A 'A' '[]' '0' '%'\nA -> 'S'"));
  CHECK(tree_of(parser.parse(split("S A [] 0 %"))) == "(S (A S) A [] 0 %)");
  CHECK_FALSE(parser.parse(split("A A [] 0 %")).accepted);
}

TEST_CASE("a file of facts gets the default schema for its kind of grammar") {
  const auto best = [](const std::string& facts) {
    return tree_of(Parser(Grammar::from_string(facts, "facts")).parse(split("a")));
  };
  CHECK(best(R"(start(s). rule(s, ["a", t]). rule(t, []).)") == "(s a (t))");
  CHECK(best(R"(root(s). transition(s, "S", [t]). transition(t, "a", []).)") == "(S a)");
  CHECK(error_of([&] { best("edge(a, b)."); }) == Contains("no default schema fits them"));
}

TEST_CASE("a schema that cannot read the grammar or a sentence says what to use") {
  CHECK(error_of([] { parse(english(), "bar-hillel", "Mary"); }) ==
        Contains("use a schema that has `include cfg.`"));
  CHECK(error_of([] { parse(Grammar::from_string("s\ns -> S(a)", "rtg"), "earley", "a"); }) ==
        Contains("use a schema that has `include rtg.`"));
  CHECK(error_of([] {
          Parser(english(), Schema::from_string("include cfg. goal :- start(_)."));
        }) == Contains("this schema reads no sentence"));
  CHECK(error_of([] { Schema::load("erley"); }) == Contains("did you mean `earley`?"));
}

}  // namespace ponens::tests
