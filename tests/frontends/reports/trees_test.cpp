#include "tests/frontends/reports/trees.h"

#include "doctest/doctest.h"
#include "frontends/reports/brackets.h"
#include "frontends/reports/display.h"
#include "frontends/reports/picture.h"

namespace ponens::reports {
namespace {

// Starts with a line end, so that an expected picture can start on a line of its own.
std::string drawn(const Tree& tree, std::size_t width = 80) { return '\n' + picture(tree, width); }

TEST_CASE("brackets nest as the tree does") {
  CHECK(brackets(mary_sleeps()) == "(S (NP Mary) (VP sleeps))");
  CHECK(brackets(phrase("S", {phrase("A"), phrase("A"), word("x")})) == "(S (A) (A) x)");
  CHECK(brackets(word("x")) == "x");
}

TEST_CASE("a label cannot be mistaken for the brackets around it") {
  CHECK(brackets(phrase("A B", {word("("), word(":-)")})) == R"((A\ B \( :-\)))");
  CHECK(brackets(phrase("A", {word(R"(1\/2)"), word(R"(\)")})) == R"((A 1\/2 \\))");
}

TEST_CASE("width counts columns, not bytes") {
  CHECK(display_width("Mary") == 4);
  CHECK(display_width("猫が") == 4);
  CHECK(display_width("e\u0301") == 1);
  CHECK(padded("猫", 4) == "猫  ");
}

TEST_CASE("control characters and stray bytes never reach the terminal") {
  CHECK(printable("a\x1b[2J\xff") == "a\uFFFD[2J\uFFFD");
}

TEST_CASE("a diagram has all its words on the last line") {
  const Tree object = phrase("NP", {tagged("D", "a"), tagged("N", "man")});
  CHECK(drawn(phrase("S", {tagged("NP", "Mary"), phrase("VP", {tagged("V", "saw"), object})})) ==
        R"(
     S
 ┌───┴────┐
 │        VP
 │     ┌──┴──┐
 │     │     NP
 │     │   ┌─┴─┐
 NP    V   D   N
 │     │   │   │
Mary  saw  a  man
)");
}

TEST_CASE("a diagram stays aligned over wide characters, long labels and empty phrases") {
  CHECK(drawn(phrase("S", {tagged("N", "猫猫"), phrase("Empty"), word("e\u0301")})) ==
        "\n"
        "        S\n"
        " ┌──────┼────┐\n"
        " N    Empty  │\n"
        " │      │    │\n"
        "猫猫    ε    e\u0301\n");
}

TEST_CASE("a tree that is too wide becomes an outline") {
  const Tree tree = phrase("S", {phrase("NP", {tagged("D", "a"), word("man")}), mary_sleeps()});
  CHECK(drawn(tree, 10) == R"(
S
├─ NP
│  ├─ D  a
│  └─ man
└─ S
   ├─ NP  Mary
   └─ VP  sleeps
)");
}

TEST_CASE("a deep tree comes in brackets, in linear space") {
  for (const std::size_t depth : {100U, 200'000U}) {
    const std::string text = picture(chain(depth), 80);
    CHECK(text.starts_with("(f (f "));
    CHECK(text.size() == 4 * depth + 2);
  }
}

}  // namespace
}  // namespace ponens::reports
