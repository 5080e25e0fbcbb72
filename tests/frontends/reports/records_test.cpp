#include <cmath>
#include <limits>

#include "doctest/doctest.h"
#include "frontends/reports/json.h"
#include "frontends/reports/people.h"
#include "tests/frontends/reports/trees.h"

namespace ponens::reports {
namespace {

Result accepted() {
  const Weight weight{"0.024", std::log(0.024)};
  return {.accepted = true, .weight = weight, .derivations = {{mary_sleeps(), weight}}};
}

Result rejected() {
  return {.weight = {"0", -std::numeric_limits<double>::infinity()}, .reason = "unknown word"};
}

TEST_CASE("a JSON record has its keys in order, and logarithms to 12 digits") {
  CHECK(sentence_as_json(3, accepted()) ==
        R"({"line": 3, "accepted": true, "weight": "0.024", "log_weight": -3.72970144863, )"
        R"x("derivations": [{"tree": "(S (NP Mary) (VP sleeps))", "weight": "0.024", )x"
        R"("log_weight": -3.72970144863}]})"
        "\n");
}

TEST_CASE("a rejection has a reason, and null for its logarithm") {
  CHECK(sentence_as_json(1, rejected()) ==
        R"({"line": 1, "accepted": false, "weight": "0", "log_weight": null, "derivations": [], )"
        R"("reason": "unknown word"})"
        "\n");
}

TEST_CASE("the record of an item has no line") {
  CHECK(item_as_json({.item = R"(p("a"))", .accepted = true, .weight = {"1", -0.0}}) ==
        R"x({"item": "p(\"a\")", "accepted": true, "weight": "1", "log_weight": 0, )x"
        R"("derivations": []})"
        "\n");
}

TEST_CASE("any bytes make a valid JSON string") {
  CHECK(json_string("\"\\\n\x01é\xff") == "\"\\\"\\\\\\n\\u0001é\uFFFD\"");
}

TEST_CASE("people see the sentence, its weight and its tree") {
  CHECK('\n' + sentence_for_people(12, "Mary sleeps", accepted(), 80) == R"(
line 12   Mary sleeps
weight    0.024  (log -3.7297)

    S
 ┌──┴───┐
 NP     VP
 │      │
Mary  sleeps

)");
}

TEST_CASE("people see why there is no parse") {
  CHECK(sentence_for_people(1, "x", rejected(), 80) == "line 1    x\nno parse  unknown word\n\n");
}

TEST_CASE("several trees are numbered") {
  Result result = accepted();
  result.derivations.push_back({word("x"), {"1", 0}});
  CHECK(sentence_for_people(1, {}, result, 80).ends_with("\ntree 2    1\nx\n\n"));
}

TEST_CASE("the weights of items stand in one column") {
  const std::vector<Result> results{{.item = "p(猫)", .accepted = true, .weight = {"2"}},
                                    {.item = "p(long)", .accepted = true, .weight = {"10"}}};
  CHECK(items_for_people(results, 80) == "p(猫)    2\np(long)  10\n");
}

}  // namespace
}  // namespace ponens::reports
