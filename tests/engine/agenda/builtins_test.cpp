#include <set>

#include "absl/algorithm/container.h"
#include "absl/strings/str_join.h"
#include "tests/support/running.h"

namespace ponens::tests {
namespace {

// The values of X for which the conditions hold, which must be the same in every order.
std::string solutions(Words conditions, const std::string& facts = "") {
  std::set<std::string> answers;
  absl::c_sort(conditions);
  do {
    const std::string schema = facts + " x(X) if " + absl::StrJoin(conditions, ", ") + ".";
    try {
      answers.insert(items(schema, "x(_)"));
    } catch (const Error& error) {
      answers.insert(error.message());
    }
  } while (absl::c_next_permutation(conditions));
  return absl::StrJoin(answers, " or, in another order, ");
}

bool holds(const std::string& condition) {
  return items("goal if " + condition + ".", "goal") == "goal";
}

}  // namespace

TEST_CASE("an equation matches either side against the other") {
  CHECK(solutions({"f(X, b) = f(a, b)"}) == "x(a)");
  CHECK(solutions({"[a, b] = [_ | X]"}) == "x([b])");
  CHECK(solutions({"X = g(Y)", "Y = Z", "a = Z"}) == "x(g(a))");
  CHECK(solutions({"f(X, X) = f(a, b)"}) == "");
  CHECK_FALSE(holds(R"(a = "a")"));
}

TEST_CASE("arithmetic has the usual precedence") {
  CHECK(solutions({"X = 2 + 3 * 4 - 1 - 1"}) == "x(12)");
  CHECK(solutions({"(2 + 3) * -Y = X", "Y = 1-3"}) == "x(10)");
  CHECK(holds("1 + 3 = 2 * 2"));
}

TEST_CASE("comparisons order integers, and are false of anything else") {
  const std::string facts = "n(1). n(2). n(3). n(a).";
  CHECK(solutions({"n(X)", "X < 2"}, facts) == "x(1)");
  CHECK(solutions({"n(X)", "X <= 2"}, facts) == "x(1); x(2)");
  CHECK(solutions({"n(X)", "X > 2"}, facts) == "x(3)");
  CHECK(solutions({"n(X)", "X >= 2"}, facts) == "x(2); x(3)");
  CHECK(solutions({"n(X)", "X != 2"}, facts) == "x(1); x(3); x(a)");
  CHECK(solutions({"n(Y)", "X = Y + 1"}, facts) == "x(2); x(3); x(4)");
}

TEST_CASE("append joins two lists, or splits one in every way") {
  CHECK(solutions({"append([a], [b, c], X)"}) == "x([a, b, c])");
  CHECK(solutions({"append(X, _, [a, b])"}) == "x([]); x([a]); x([a, b])");
  CHECK(solutions({"append(_, [X], [a, b])"}) == "x(b)");
  CHECK(solutions({"append(X, X, [a, b, a, b])"}) == "x([a, b])");
  CHECK(solutions({"append(a, [b], X)"}) == "");
}

TEST_CASE("member, length and nth look into a list") {
  CHECK(solutions({"member(f(X), L)", "L = [f(a), g(b), f(c)]"}) == "x(a); x(c)");
  CHECK(solutions({"length([a, b], X)"}) == "x(2)");
  CHECK(solutions({"nth(2, [a, b], X)"}) == "x(b)");
  CHECK(solutions({"nth(X, [a, b, a], a)"}) == "x(1); x(3)");
  CHECK(solutions({"nth(0, [a], X)"}) == "");
  CHECK(solutions({"length([a | b], X)"}) == "");
}

TEST_CASE("string, atom and integer tell constants apart") {
  const std::string member = R"(member(X, [a, "a", 1, [], f(a)]))";
  CHECK(solutions({member, "string(X)"}) == R"(x("a"))");
  CHECK(solutions({member, "atom(X)"}) == "x(a)");
  CHECK(solutions({member, "integer(X)"}) == "x(1)");
}

TEST_CASE("not takes any condition, with wildcards") {
  const std::string facts = "l([]). l([a]). l([b, a]). e([a], 1).";
  CHECK(solutions({"l(X)", "not member(b, X)"}, facts) == "x([]); x([a])");
  CHECK(solutions({"l(X)", "not X = [_ | _]"}, facts) == "x([])");
  CHECK(solutions({"l(X)", "not e(X, _)", "not X != []"}, facts) == "x([])");
}

TEST_CASE("a result beyond 64 bits is an error, but a comparison may exceed them") {
  CHECK(refusal("goal if X = 9223372036854775807 + 1, integer(X).") ==
        "<schema>:1:9: error: this arithmetic overflows 64 bits; bound its operands with a "
        "comparison");
  CHECK(holds("9223372036854775807 * 2 > 9223372036854775807"));
}

TEST_CASE("a guard prevents an overflow wherever it stands") {
  const std::string facts = "n(2). n(9223372036854775807). small(2, a).";
  CHECK(solutions({"n(Y)", "X = Y * Y", "Y < 10"}, facts) == "x(4)");
  CHECK(solutions({"n(Y)", "X = Y * Y + 1", "small(Y, _)"}, facts) == "x(5)");
  CHECK(solutions({"n(Y)", "X = Y + 1", "Z = Y - 1", "Z < 10"}, facts) == "x(3)");
  CHECK(solutions({"n(Y)", "Z = Y * -Y", "Z > -10", "integer(Z)", "X = Z"}, facts) == "x(-4)");
  CHECK(solutions({"n(X)", "Z = X + 1", "member(Z, [3])"}, facts) == "x(2)");
  CHECK(solutions({"n(X)", "Z = X + 1", "Z > 10", "integer(Z)"}, facts) == Contains("overflows"));
}

}  // namespace ponens::tests
