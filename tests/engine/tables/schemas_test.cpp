#include "tests/support/running.h"

namespace ponens::tests {
namespace {

// "a b a", with weights on its words.
const std::string sentence = R"(
  include sentence.
  initial(0). final(3). position(0). position(1). position(2). position(3).
  0.5 :: word(0, "a", 1). 0.2 :: word(1, "b", 2). 0.1 :: word(2, "a", 3).
)";

void check_sums(const std::string& schema, const std::string& pattern,
                const std::string& expected) {
  for (const Settings& settings : every_engine("inside")) {
    INFO(describe(settings));
    CHECK(weights(schema, pattern, settings) == expected);
  }
}

// The automatic choice must run what the tables refuse.
std::string reason_against(const std::string& rules) {
  INFO(rules);
  const std::string schema = rules + sentence;
  CHECK(items(schema, "goal") == "goal");
  return refusal(schema, {.engine = Engine::tables});
}

}  // namespace

TEST_CASE("a condition that holds at several positions or symbols counts once") {
  check_sums(sentence + "p(I) :- word(I, _, _) if word(J, _, _), J >= I.", "p(_)",
             "p(0) = 0.5; p(1) = 0.2; p(2) = 0.1");
  check_sums(sentence + "p(W) :- word(_, W, _) if word(_, _, _).", "p(_)",
             R"(p("a") = 0.6; p("b") = 0.2)");
}

TEST_CASE("a negation with wildcards asks that no such item holds") {
  check_sums(sentence + R"(p(I) if position(I), not word(I, "a", _).)", "p(_)",
             "p(1) = 1; p(3) = 1");
  check_sums(sentence + "p(W) :- word(I, W, _) if not word(_, _, I).", "p(_)", R"(p("a") = 0.5)");
}

TEST_CASE("a position may be a constant, also one that the input lacks") {
  check_sums(sentence + "p(J) :- word(0, _, J). 0.25 :: p(9) if final(3).", "p(_)",
             "p(1) = 0.5; p(9) = 0.25");
}

TEST_CASE("conditions may do arithmetic on positions") {
  check_sums(sentence + "p(I, K) :- word(I, _, _), word(K, _, _) if D = K - I, D * D = 4.",
             "p(_, _)", "p(0, 2) = 0.05; p(2, 0) = 0.05");
  check_sums(sentence + "p(K) :- word(I, _, _) if K = 2 * I + 1, position(K).", "p(_)",
             "p(1) = 0.5; p(3) = 0.2");
  check_sums(sentence + "p(I) :- word(I, _, _) if member(I, [0, 2, 2]).", "p(_)",
             "p(0) = 0.5; p(2) = 0.1");
}

TEST_CASE("items with four positions recognize the copy language") {
  const Schema copies = Schema::from_string(R"(
    include sentence.
    twice(I, J, K, L) :- word(I, W, J), word(K, W, L) if J <= K.
    twice(I, M, K, N) :- twice(I, J, K, L), word(J, W, M), word(L, W, N) if M <= K.
    goal :- initial(I), twice(I, J, J, K), final(K).)");
  for (const Settings& settings : every_engine("count")) {
    const Parser parser(Grammar::from_string("", "facts"), copies, settings);
    CHECK(parser.parse(split("a b b a b b")).weight.text == "1");
    CHECK(parser.parse(split("a b b b b a")).weight.text == "0");
  }
}

TEST_CASE("a rule that takes any word takes those that the grammar lacks") {
  const Schema skipping = Schema::from_string(R"(
    include cky.
    0.1 :: item(A, I, K) :- item(A, I, J), word(J, _, K).)");
  for (const Settings& settings : every_engine("inside")) {
    const Parser parser(cfg("S -> 'a' [0.5]"), skipping, settings);
    CHECK(parser.parse(split("a um er")).weight.text == "0.005");
    CHECK(parser.parse(split("a a")).weight.text == "0.05");
    CHECK_FALSE(parser.parse(split("um a")).accepted);
  }
}

TEST_CASE("a grammar is summed over all paths of a cyclic automaton with named states") {
  // The sum over n >= 1 of 0.5^n * 0.5^n.
  const std::string loop = R"(
    start(s). 0.5 :: rule(s, [s, t]). 0.5 :: rule(s, ["a"]). rule(t, ["a"]).
    initial(even). final(even). final(odd). position(even). position(odd).
    0.5 :: word(even, "a", odd). 0.5 :: word(odd, "a", even).)";
  for (const std::string schema : {"cky", "earley", "earley-trie"}) {
    check_sums("include " + schema + "." + loop, "goal", "goal = 0.333333333333");
  }
}

TEST_CASE("the tables say why they cannot take a schema") {
  CHECK(reason_against("goal :- p(_). p(at(I)) :- initial(I).") ==
        "<schema>:1:15: error: this schema cannot run on rule tables: `I` is a position, but is "
        "used as a symbol here; keep each position in an argument of its own, and compare it only "
        "with positions and numbers, or use --engine agenda");
  CHECK(reason_against("goal :- p(_). p(I) :- initial(I). p(f(W)) :- word(_, W, _).") ==
        Contains("1:35: error: this schema cannot run on rule tables: a term is built here"));
  CHECK(reason_against("goal :- p(_). p(I) :- initial(I). p(J) :- final(I) if J = I + 1.") ==
        Contains("the position `J` is only computed"));
  CHECK(reason_against("goal :- p(_). p(N) :- word(I, _, J) if N = J - I.") ==
        Contains("`N` is in a condition with a position"));
  CHECK(reason_against("goal :- p(_, _). p([], I) :- initial(I).\n"
                       "p([W | Ws], J) :- p(Ws, I), word(I, W, J).") ==
        Contains("2:1: error: this schema cannot run on rule tables: with the positions left out"));
  CHECK(reason_against("goal :- p(_, _, _, _, _, _, _, _).\n"
                       "p(A, B, C, D, E, F, G, H) :- word(A, _, B), word(C, _, D), word(E, _, F),"
                       "  word(G, _, H).") == Contains("joins 8 positions at once"));
}

}  // namespace ponens::tests
