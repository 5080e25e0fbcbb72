#include "tests/support/random.h"
#include "tests/support/running.h"

namespace ponens::tests {
namespace {

// Each schema, with the line and column of its error and how the message starts.
void check_errors(std::initializer_list<std::array<std::string, 3>> cases) {
  for (const auto& [schema, place, message] : cases) {
    const std::string expected = fmt::format("<schema>:{}: error: {}", place, message);
    CHECK(refusal(schema).substr(0, expected.size()) == expected);
  }
}

std::string repeated(const std::string& text, int times) {
  std::string all;
  while (times-- > 0) all += text;
  return all;
}

}  // namespace

TEST_CASE("a syntax error says what was expected, and where") {
  check_errors({
      {"goal", "1:5", "expected `:-`, `if` or the `.` that ends the statement, but the text ends"},
      {"goal :- a\nb.", "1:10", "expected `,` or the `.` that ends the statement before `b`"},
      {"goal :- .", "1:9", "expected a term, but found `.`"},
      {"p(a b).", "1:5", "expected `,` or the `)` that closes the arguments, but found `b`"},
      {"p([a, b).", "1:8", "expected `,`, `|` or the `]` that closes the list"},
      {"p('a).\np(b').", "1:3", "this quote is never closed"},
      {R"(p("a\q").)", "1:5", "unknown escape"},
      {"p($).", "1:3", "this character cannot start anything"},
      {"p(0.5).", "1:3", "a term can be an integer, but not 0.5"},
      {"p(9223372036854775808).", "1:3", "this integer does not fit in 64 bits"},
      {"Item(a).", "1:1", "`Item` is a variable, and cannot have arguments"},
      {"\"goal\".", "1:1", "a head must be an item"},
      {"p(X + 1) :- q(X).", "1:5", "arithmetic cannot stand inside a term"},
  });
}

TEST_CASE("the habits of other languages get their translation") {
  check_errors({
      {"goal if \\+ a.", "1:9", "`\\+` is not an operator here; write `not`"},
      {"goal if 1 =< 2.", "1:11", "`=<` is not an operator here; write `<=`"},
      {"goal if 1 == 2.", "1:11", "`==` is not an operator here; write `=`"},
      {"goal if X is 2.", "1:11", "`is` is not an operator here; write `=`"},
      {"goal :- a; b.", "1:10", "there is no `;`"},
      {"S -> NP VP", "1:3", "a schema has no `->`"},
      {"# comment", "1:1", "a comment starts with `%`"},
      {"p(“a”).", "1:3", "curly quotes are not quotes here"},
      {"goal :- not a.", "1:9",
       "`not` is a condition, and cannot be a premise; move it after `if`"},
      {"goal :- p(X), X < 2.", "1:15", "a comparison is a condition"},
      {"goal :- member(a, [a]).", "1:9", "this built-in test is a condition"},
  });
}

TEST_CASE("a bad weight is refused") {
  check_errors({
      {"0.5 goal.", "1:5", "expected `::` after the weight"},
      {"0,5 :: goal.", "1:2", "a weight has a decimal point, not a comma"},
      {"1/0 :: goal.", "1:1", "`1/0` is not a weight"},
      {"a.\n-2 :: goal.", "2:1", "this weight is negative, and `viterbi` has no negative weights"},
  });
}

TEST_CASE("a variable that nothing binds is refused before the run") {
  check_errors({
      {"a(1).\nb(X, Stray) :- a(X).", "2:6", "nothing binds the variable `Stray`"},
      {"a(1).\nb(Rets) :- a(Rest).", "2:3",
       "nothing binds the variable `Rets`; did you mean `Rest`?"},
      {"a(_).", "1:3", "nothing binds the variable `_`"},
      {"a(1). goal if not a(X).", "1:21", "nothing binds the variable `X`; `not` and `!=` only"},
      {"goal if X < 2.", "1:9", "nothing binds the variable `X`"},
      {"goal if X + 1 = 2.", "1:9", "nothing binds the variable `X`"},
      {"goal if X = Y, Y = X.", "1:9", "nothing binds the variable `X`"},
      {"goal if append([a], B, C).", "1:21", "nothing binds the variable `B`"},
      {"goal if member(a, L).", "1:19", "nothing binds the variable `L`"},
      {"goal if length(L, 2).", "1:16", "nothing binds the variable `L`"},
  });
}

TEST_CASE("a predicate that is misspelt, missing or given another arity is refused") {
  check_errors({
      {"edge(a, b).\ngoal :- edge(a).", "2:9", "`edge` has 1 argument here, but 2 at <schema>:1:1"},
      {"edge(a).\ngoal :- egde(a).", "2:9", "nothing can produce `egde`; did you mean `edge`?"},
      {"goal :- word(_, _, _).", "1:9", "nothing can produce `word`; add `include sentence.`"},
      {"goal if length([]).", "1:9", "nothing can produce `length`; the built-in test of that"},
      {"goal if not zebra.", "1:13", "nothing can produce `zebra`; give it a rule or a fact"},
  });
  CHECK(refusal("a.") == Contains("nothing can produce `goal`"));
  CHECK(error_of([] { run("edge(a).", "edge(a) b"); }) ==
        "--query:1:9: error: expected the end of the query, but found `b`");
}

TEST_CASE("negation through recursion is refused") {
  check_errors({
      {"goal if not goal.", "1:13", "negation through recursion"},
      {"a :- goal.\ngoal if not a.", "2:13",
       "negation through recursion: `goal` needs `not a`, but `a` depends on `goal`"},
  });
}

TEST_CASE("a bad include, declaration or reject is refused") {
  check_errors({
      {"include erley.", "1:9", "there is no built-in schema `erley`; did you mean `earley`?"},
      {"include \"no-such-file\".", "1:9", "cannot"},
      {"grammar g(@I).", "1:11", "a grammar has no positions"},
      {"input w(a).", "1:9", "expected a name for the argument"},
      {"input w(@I).\ninput w(I).", "2:7", "`w` is already declared in another way"},
      {"reject \"no\".", "1:12", "expected `if`"},
      {"input w(@I). goal.\nreject \"no\" if w(_).", "2:1", "`reject` judges the grammar before"},
  });
}

TEST_CASE("a bad tree clause is refused") {
  check_errors({
      {"a. goal :- a tree T from T, _.", "1:14", "`from` names 2 trees, but the rule has 1"},
      {"a. goal :- a tree x where a.", "1:27", "`where` takes built-in conditions only"},
      {"a(1). goal if a(X) tree X.", "1:20", "nothing binds the variable `X`; a tree can use"},
  });
}

TEST_CASE("what is nested too deep or too long is an error, not a crash") {
  const auto nested = [](int depth) { return repeated("f(", depth) + "X" + repeated(")", depth); };
  CHECK(refusal("a(1). goal if a(X), _ = " + nested(1000) + ".") == "no error");
  for (const std::string& condition :
       {"_ = " + nested(100'000), "X = " + repeated("(", 100'000), "X = " + repeated("[", 100'000),
        "X = " + repeated("- ", 100'000) + "Y", "X = 1" + repeated(" + 1", 100'000),
        "_ = [X" + repeated(", X", 100'000) + "]"}) {
    CHECK(refusal("goal if " + condition + ".") == Contains("nested more than 1000 deep"));
  }
  CHECK(refusal("a. goal :- a" + repeated(", a", 1000) + ".") ==
        Contains("at most 1000 premises and conditions"));
}

TEST_CASE("a schema with a slip of the keyboard gives an answer or a located error") {
  const Grammar grammar = cfg("S -> S S [0.5] | 'a' [0.5] | S [0.1]");
  const std::string keys = "()[]|,._:-=<@\"' IJKAabs01\n";
  int answered = 0;
  int refused = 0;
  for (int seed = 0; seed < seed_count(600); ++seed) {
    Random random(seed);
    std::string text(
        Schema::load(random.pick<std::string>({"cky", "earley", "earley-trie"})).source().text());
    const std::size_t rules = text.find("include");
    text.replace(rules + random.below(text.size() - rules), random.below(2), random.below(2),
                 keys[random.below(keys.size())]);
    INFO(text);
    try {
      const auto weight = [&](Engine engine) {
        return Parser(grammar, Schema::from_string(text), {"inside", engine, Agenda::fifo, 2000})
            .parse(split("a a a"))
            .weight.log;
      };
      const double on_agenda = weight(Engine::agenda);
      REQUIRE(same_log(weight(Engine::automatic), on_agenda));
      ++answered;
    } catch (const Error& error) {
      INFO(error.message());
      REQUIRE(error.location().source != nullptr);
      ++refused;
    }
  }
  CHECK(answered > 100);
  CHECK(refused > 100);
}

}  // namespace ponens::tests
