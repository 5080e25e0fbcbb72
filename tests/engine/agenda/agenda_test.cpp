#include "tests/support/random_program.h"

namespace ponens::tests {

TEST_CASE("every agenda agrees with a naive evaluator on random programs in any order") {
  Coverage coverage;
  for (int seed = 0; seed < seed_count(150); ++seed) {
    INFO("seed ", seed);
    Random random(1'000'000 + seed);
    const RandomProgram program(random);
    const auto facts = program.random_automaton(random);
    for (const std::string declarations : {"", "include sentence.\n"}) {
      require_naive_answers(program, facts, declarations + program.text(facts, random),
                            Engine::agenda, coverage);
    }
  }
  coverage.check_each_reaches(10);
}

TEST_CASE("a runaway schema stops at the limit, and names the rule that grows") {
  const std::string schema = "n(0).\ngrow: n(Y) :- n(X) if Y = X + 1.\ngoal :- n(-1).";
  CHECK(refusal(schema, {.max_items = 100}) ==
        "<schema>:2:1: error: stopped after 100 items: the rule `grow` keeps growing, with 101 "
        "items, most lately n(101); bound it with a condition, or raise --max-items");
}

TEST_CASE("a schema that needs just as many items as the limit runs") {
  const std::string schema = "n(0). n(Y) :- n(X) if X < 100, Y = X + 1.";
  CHECK(items(schema, "n(100)", {.max_items = 100}) == "n(100)");
}

TEST_CASE("a few items that double in size are stopped too") {
  CHECK(refusal("n([a]). twice: n(Y) :- n(X) if append(X, X, Y). goal :- n([]).",
                {.max_items = 1000}) == Contains("grown too large: the rule `twice`"));
}

TEST_CASE("a term may grow deeper than any stack") {
  const std::string schema = "n(0, z). n(J, s(T)) :- n(I, T) if I < 200000, J = I + 1.";
  CHECK(items(schema, "n(200000, _)").size() == std::string("n(200000, z)").size() + 3 * 200'000);
}

TEST_CASE("the best-first agenda stops at the goal of an endless schema") {
  const std::string schema = R"(
    n(0).
    0.5 :: n(Y) :- n(X) if Y = X + 1.
    0.2 :: n(Y) :- n(X) if Y = X + 3.
    goal :- n(7).)";
  const Settings best{.agenda = Agenda::best, .max_items = 1000};
  CHECK(weights(schema, "goal", best) == "goal = 0.02");
  CHECK(weights(schema, "n(3)", best) == "n(3) = 0.2");
  CHECK(refusal(schema, {.max_items = 1000}) == Contains("keeps growing"));
}

TEST_CASE("the best-first agenda stops at the goal among endlessly many ties") {
  CHECK(items("n(0). n(Y) :- n(X) if Y = X + 1. goal :- n(7).", "goal",
              {.agenda = Agenda::best, .max_items = 1000}) == "goal");
  const Schema endless = Schema::from_string(R"(
    include cky.
    count(0) :- initial(_).
    count(N) :- count(M) if N = M + 1.)");
  const Settings best{.semiring = "boolean", .agenda = Agenda::best, .max_items = 1000};
  CHECK(Parser(cfg("S -> 'a'"), endless, best).parse(split("a")).accepted);
}

TEST_CASE("the best-first agenda waits for a light condition that allows a heavy proof") {
  const Settings best{.agenda = Agenda::best};
  const std::string goals = "a. 0.5 :: goal :- a. 0.9 :: goal :- a if light.";
  CHECK(weights(goals + " 0.001 :: light.", "goal", best) == "goal = 0.9");
  CHECK(weights(goals + " 0.001 :: light :- a.", "goal", best) == "goal = 0.9");
}

TEST_CASE("a best-first run that a derived condition keeps from stopping says so") {
  const std::string schema = R"(
    size(1). step(N) :- size(N).
    n(0).
    0.5 :: n(Y) :- n(X) if step(N), Y = X + N.
    goal :- n(7).)";
  CHECK(refusal(schema, {.agenda = Agenda::best, .max_items = 1000}) ==
        Contains("cannot stop at the goal while a derived item is a condition"));
}

TEST_CASE("the best-first agenda refuses what it would get wrong") {
  CHECK(refusal("a.\n2 :: goal :- a.", {.agenda = Agenda::best}) ==
        Contains("2:1: error: --agenda best needs weights that never improve a proof"));
  CHECK(refusal("goal.", {.semiring = "inside", .agenda = Agenda::best}) ==
        Contains("`inside` needs them all"));
  CHECK(refusal("goal.", {.engine = Engine::tables, .agenda = Agenda::best}) ==
        Contains("the rule tables have no agenda"));
}

}  // namespace ponens::tests
