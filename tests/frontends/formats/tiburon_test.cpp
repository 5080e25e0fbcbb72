#include "tests/frontends/formats/support.h"

namespace ponens::formats {
namespace {

std::string rtg(const std::string& text) { return shown("rtg", text); }
// For a fault in the one rule that follows the start state.
void refused(const std::string& rule, int column, const std::string& words) {
  check_fault("rtg", "q\n" + rule, "2:" + std::to_string(column), words);
}

}  // namespace

TEST_CASE("a tree is read in preorder") {
  CHECK(rtg("q\nq -> S(np VP (v np)) # 0.5\nnp->NP( Mary )#1e-3\nv → np") ==
        "q; q = <S>2 np <VP>2 v np : 0.5; np = <NP>1 <Mary> : 0.001; v = np");
}

TEST_CASE("comments and ties are dropped") {
  CHECK(rtg("% one\n\nq % two\nq -> a # 0.5 @ 3 % three\nq -> f(b)@4\nq -> c # -2%") ==
        "q; q = <a> : 0.5; q = <f>1 <b>; q = <c> : -2");
}

TEST_CASE("only a leaf that is spelt like a left side is a state") {
  CHECK(rtg("q\nq -> q(q \"q\" p \"p\")\n\"p\" -> *e*") ==
        R"(q; q = <q>4 q <q> <p> "p"; "p" = <*e*>)");
}

TEST_CASE("punctuation can be a word") {
  CHECK(rtg("q\nq -> S(\"%\" \"(\" \"\"\" ,(,) #(#) 's 10,000 a@b) # 1\nq -> C#") ==
        R"(q; q = <S>8 <%> <(> <"> <,>1 <,> <#>1 <#> <'s> <10,000> <a@b> : 1; q = <C#>)");
}

TEST_CASE("quoted symbols need no space between them") {
  CHECK(rtg("q\nq -> f(\"a\"\"b c\")") == "q; q = <f>2 <a> <b c>");
}

TEST_CASE("a tree may be 200,000 deep") {
  constexpr std::size_t depth = 200'000;
  std::string text = "q\nq -> ";
  for (std::size_t level = 0; level < depth; ++level) text += "f(";
  Warnings warnings;
  CHECK(read("rtg", text + "a" + std::string(depth, ')'), warnings).rules[0].right.size() ==
        depth + 1);
}

TEST_CASE("faults in a tree are named") {
  refused("q -> f(a b)) # 0.5", 12, "closes nothing");
  refused("q -> f(g(a) # 0.5", 7, "never closed");
  refused("q -> f(a # 0.5)", 10, "inside the tree");
  refused("q -> f()", 8, "leaf without brackets");
  refused("q -> (f a)", 6, "no label");
  refused("q -> a b", 8, "one tree");
  refused("q -> # 0.5", 6, "*e*");
  refused("q -> f(a, b)", 8, "comma");
  refused("q -> f(q,q)", 8, "comma");
  refused("q -> f(g(a), b)", 12, "comma");
}

TEST_CASE("faults in Tiburon's symbols and weights are named") {
  refused("q -> f(\"a)", 8, "never closed");
  refused("q -> \"\"", 6, "cannot be empty");
  refused("q -> f(“a”)", 8, "curly quotes");
  refused("q -> f('a')", 8, "single quotes");
  refused("q -> f(\"a\"b)", 11, "touches");
  refused("q -> 5% # 0.5", 7, "touches");
  refused("q -> a # 0,5", 10, "decimal comma");
  refused("q -> a #", 9, "missing");
  refused("q -> a [0.5]", 8, "'# 0.5'");
  refused("q -> a @ x", 10, "integer");
  refused("q -> a @ 1 # 0.5", 12, "'# weight', then '@ tie'");
  refused("q f(a)", 1, "no arrow");
  refused("q.S(x0:) -> a", 4, "one state");
}

TEST_CASE("a tree grammar needs its start state and a rule") {
  check_fault("rtg", "q -> a", "1:1", "start state is missing");
  check_fault("rtg", "My grammar\nq\nq -> a", "1:1", "title");
  check_fault("rtg", "# mine\nq\nq -> a", "1:1", "starts with '%'");
  check_fault("rtg", "", "1:1", "empty");
}

TEST_CASE("the context-free form has sequences, and *e* for none") {
  CHECK(shown("cfg", "S\nS -> @N sleeps \"S\" # 0.5 @ 1\n@N -> *e*") ==
        "S; S = @N <sleeps> <S> : 0.5; @N =");
}

TEST_CASE("NLTK's notation after a lone start symbol is not taken for words") {
  check_fault("cfg", "S\nS -> 'a'", "2:6", "single quotes");
  check_fault("cfg", "S\nS -> a | b", "2:8", "a line of its own");
  check_fault("cfg", "S\nS -> a [0.5]", "2:8", "'# 0.5'");
  check_fault("cfg", "S\nS -> f(a)", "2:7", ".rtg");
  check_fault("cfg", "S\nS -> a S -> b", "2:10", "second arrow");
}

}  // namespace ponens::formats
