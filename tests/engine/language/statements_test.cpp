#include <fstream>

#include "tests/support/random.h"
#include "tests/support/running.h"

namespace ponens::tests {
namespace {

std::string include_of(const TemporaryFile& file) {
  return "include \"" + std::filesystem::path(file.path()).filename().string() + "\".\n";
}

// As the engine writes it.
std::string random_term(Random& random, int depth) {
  const Words atoms{"a",   "np_2", "'NP'",      "'PRP$'", "''",   "'if'", "'not'",  "'[]'",
                    "'1'", "'_x'", R"('a\'b')", "'é'",    "tree", "'%'",  "'a b.'", "'.'"};
  const Words others{"[]",
                     "0",
                     "-7",
                     "9223372036854775807",
                     "-9223372036854775808",
                     R"("")",
                     R"("a")",
                     R"("\"\\\n\t'")"};
  if (depth == 0 || random.percent(30)) return random.pick(random.percent(50) ? atoms : others);
  std::string parts = random_term(random, depth - 1);
  while (random.percent(50)) parts += ", " + random_term(random, depth - 1);
  if (random.percent(50)) return random.pick(atoms) + "(" + parts + ")";
  return "[" + parts + (random.percent(20) ? " | " + random.pick(atoms) : "") + "]";
}

}  // namespace

TEST_CASE("a term is printed as it reads back") {
  for (int seed = 0; seed < seed_count(300); ++seed) {
    Random random(seed);
    const std::string item = "t(" + random_term(random, 3) + ")";
    REQUIRE(items(item + ".", "t(_)") == item);
    REQUIRE(items(item + ".", item) == item);
  }
}

TEST_CASE("different spellings of a term are one term") {
  CHECK(items("t('a'). t(a). t([b | [c | []]]). t([b, c]). t(007). t(7).", "t(_)") ==
        "t(7); t(a); t([b, c])");
}

TEST_CASE("a list without variables may have any length") {
  std::string list = "[a";
  for (int count = 1; count < 50'000; ++count) list += ", a";
  CHECK(items("l(" + list + "]). n(N) if l(L), length(L, N).", "n(_)") == "n(50000)");
}

TEST_CASE("each underscore is a new variable, and a comment ends with its line") {
  CHECK(items("e(a, b). % e(c, c).\nany if e(_, _). same if e(X, X).", "any") == "any");
  CHECK(items("e(a, b). % e(c, c).\nany if e(_, _). same if e(X, X).", "same") == "");
}

TEST_CASE("keywords may name predicates") {
  CHECK(items("input(a). grammar(a). include. reject. tree(a).\n"
              "goal :- input(X), grammar(X), include, reject, tree(X).",
              "goal") == "goal");
}

TEST_CASE("a weight is a decimal, a power of ten or a fraction") {
  CHECK(weights("0.25 :: w(a). 1e-9 :: w(b). 1/4 :: w(c). label: 2 :: w(d). w(e).\n.5 :: w(f).",
                "w(_)") ==
        "w(a) = 0.25; w(b) = 1e-09; w(c) = 0.25; w(d) = 2; w(e) = 1; w(f) = 0.5");
}

TEST_CASE("premises multiply in, and conditions do not") {
  CHECK(weights("0.5 :: a. 0.2 :: b. 0.1 :: goal :- a, a if b.", "goal") == "goal = 0.025");
}

TEST_CASE("a rule counts once for each head and premises") {
  const std::string facts = "0.5 :: e(a, b). 0.25 :: e(a, c). n(a). ";
  CHECK(weights(facts + "goal :- e(a, _).", "goal", {"inside"}) == "goal = 0.75");
  CHECK(weights(facts + "goal :- n(X) if e(X, _).", "goal", {"count"}) == "goal = 1");
  CHECK(weights(facts + "goal :- n(X) if member(X, [a, a]).", "goal", {"count"}) == "goal = 1");
  CHECK(weights(facts + "goal :- e(X, _), e(X, _).", "goal", {"count"}) == "goal = 4");
}

TEST_CASE("a fact or rule that weighs zero is absent") {
  for (const std::string& semiring : semiring_names()) {
    if (semiring == "tropical") continue;  // There 0 is a cost, and free.
    CHECK(items("0 :: p(a). p(b). 0 :: p(c) :- p(b). p(d) if p(a).", "p(_)", {semiring}) == "p(b)");
    CHECK(items("0 :: a. goal if not a.", "goal", {semiring}) == "goal");
  }
}

TEST_CASE("a repeated fact counts once, unless it has weights to add") {
  const Query plain = run("goal. goal.", "goal", {"inside"});
  CHECK(weights(plain) == "goal = 1");
  CHECK(plain.warnings().empty());
  const Query weighted = run("0.5 :: goal.\n0.25 :: goal.");
  CHECK(weights(weighted) == "goal = 0.75");
  REQUIRE(weighted.warnings().size() == 1);
  CHECK(weighted.warnings()[0] ==
        "<schema>:2:1: warning: goal is given again, after <schema>:1:1; the weights add up");
}

TEST_CASE("a name may have two arities if rules derive and use both") {
  CHECK(items("a(1). p(X) if a(X). p(X, X) if p(X). goal if p(1, 1).", "goal") == "goal");
}

TEST_CASE("a built-in schema is read once, however often it is included") {
  const Schema schema = Schema::from_string("include cky. include cfg. include cky.");
  CHECK(Parser(cfg("S -> 'a'"), schema, {"count"}).parse(split("a")).weight.text == "1");
}

TEST_CASE("files are included relative to each other, and once even in a circle") {
  const TemporaryFile first("");
  const TemporaryFile second(include_of(first) + "0.5 :: a.");
  std::ofstream(first.path()) << include_of(second) << include_of(second) << "goal :- a.";
  CHECK(weights(Query(Schema::load(first.path()), {}, "goal", {"inside"})) == "goal = 0.5");
}

TEST_CASE("an error in an included file is shown in that file") {
  const TemporaryFile inner("a.\nb(X).");
  const TemporaryFile outer(include_of(inner) + "goal :- a.");
  CHECK(error_of([&] { Query(Schema::load(outer.path()), {}); }) ==
        Contains(inner.path() + ":2:3: error: nothing binds"));
}

TEST_CASE("a declared predicate may have no facts") {
  CHECK(items("grammar g(A). input i(@I). goal if not g(_), not i(_).", "goal") == "goal");
}

TEST_CASE("reject points at the first rule of the grammar that is at fault") {
  CHECK(error_of([] { parse(cfg("S -> A\nA -> A A A\nA -> A A A A | 'a'"), "cky", "a"); }) ==
        Contains("<grammar>:2:1: error: CKY needs right sides of one or two symbols (the schema "
                 "says so at cky.schema:"));
}

TEST_CASE("reject may rest on derived items, or on no fact at all") {
  const std::string schema = R"(grammar edge(A, B).
    path(A, B) if edge(A, B).
    path(A, C) if path(A, B), edge(B, C).
    reject "a cycle" if path(A, A).
    reject "no edges" if not edge(_, _).
    goal.
edge(a, b).)";
  CHECK(refusal(schema) == "no error");
  CHECK(refusal(schema + "\nedge(b, a).") == Contains("<schema>:8:1: error: a cycle"));
  CHECK(refusal(schema.substr(0, schema.rfind('\n'))) == "<schema>:5:5: error: no edges");
}

}  // namespace ponens::tests
