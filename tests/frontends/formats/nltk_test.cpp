#include "tests/frontends/formats/support.h"

namespace ponens::formats {
namespace {

std::string nltk(const std::string& text) { return shown("pcfg", text); }
void refused(const std::string& text, const std::string& place, const std::string& words) {
  check_fault("pcfg", text, place, words);
}

}  // namespace

TEST_CASE("alternatives are rules, each with its weight") {
  CHECK(nltk("S -> A 'b' [0.5] | \"c\" [1e-05]\nA -> 'a'[ 2 ]|[-.5]|[1/4] A") ==
        "S; S = A <b> : 0.5; S = <c> : 1e-05; A = <a> : 2; A = : -0.5; A = A : 0.25");
}

TEST_CASE("%start overrides the first left side") {
  CHECK(nltk("A -> 'a'\n%start S\nS -> A") == "S; A = <a>; S = A");
  CHECK(nltk("% start S # it\nA -> 'a'") == "S; A = <a>");
}

TEST_CASE("a right side may be empty, and a repeated rule stays") {
  CHECK(nltk("S -> 'a' |\nS ->\nS -> '' | \"\" S") == "S; S = <a>; S =; S =; S =; S = S");
}

TEST_CASE("comments, odd spaces and continued lines are passed over") {
  CHECK(nltk("# it's one\n\n\tS\u00A0→ A\\\n B | \\ \n '#' # it's two\nA->'('S')'\\") ==
        "S; S = A B; S = <#>; A = <(> S <)>");
}

TEST_CASE("a backslash in quotes is an ordinary character") {
  CHECK(nltk(R"(S -> a "'s" 'a' '\' '|')") == R"(S; S = a <'s> <a> <\> <|>)");
}

TEST_CASE("treebank tags are nonterminals") {
  CHECK(nltk(R"(S -> PRP$ , -LRB- NP^S `` S\NP S|<VP-.> é)") ==
        R"(S; S = PRP$ , -LRB- NP^S `` S\NP S|<VP-.> é)");
  CHECK(nltk("A<-RRB-> -> A<-RRB-> N'\nN' -> 'n'") == "A<-RRB->; A<-RRB-> = A<-RRB-> N'; N' = <n>");
}

TEST_CASE("the tags # and '' are nonterminals in a file that gives them a word") {
  CHECK(nltk("S -> # '' [1]\n# -> '#' [1]\n# a comment\n'' -> \"''\" [1]") ==
        "S; S = # '' : 1; # = <#> : 1; '' = <''> : 1");
}

TEST_CASE("each alternative knows its place") {
  Warnings warnings;
  const auto grammar = read("cfg", "\nS -> A | B \\\n | C", warnings);
  CHECK(grammar.rules[0].location.text() == "g:2:1");
  CHECK(grammar.rules[1].location.text() == "g:2:10");
  CHECK(grammar.rules[2].location.text() == "g:3:4");
  CHECK(warnings.empty());
}

TEST_CASE("a word with a space and a forgotten weight each get one warning") {
  Warnings warnings;
  read("pcfg", "S -> 'New York' | 'a b' | 'c' [0.5]", warnings);
  REQUIRE(warnings.size() == 2);
  CHECK(warnings[0].starts_with("g:1:6: warning: the word 'New York' holds white space"));
  CHECK(warnings[1].starts_with("g:1:1: warning: this rule has no weight, though others do"));
}

TEST_CASE("faults in NLTK's quotes are named") {
  refused("S -> A\nA -> ‘dog’", "2:6", "curly quotes");
  refused("S -> 'dog’", "1:6", "curly quote");
  refused("S -> 'dog\nS -> 'cat'", "1:6", "never closed");
  refused("S -> 'don't'", "1:12", "double quotes");
  refused("S -> 'don''t'", "1:11", "two quotes touch");
  refused("S -> dog'", "1:6", "opening quote");
  refused("'S' -> A", "1:1", "remove the quotes");
}

TEST_CASE("faults in NLTK's weights are named") {
  refused("S -> 'a' [0,5]", "1:11", "the weight '0,5' has a decimal comma; write 0.5");
  refused("S -> 'a' [1e−5]", "1:11", "write 1e-5");
  refused("S -> 'a' [0.5 | 'b' [0.5]", "1:10", "never closed");
  refused("S -> 'a' [0.5]]", "1:15", "closes nothing");
  refused("S -> 'a' []", "1:11", "missing");
  refused("S -> 'a' [nan]", "1:11", "not a weight");
  refused("S -> 'a' [0.5] 'b' [0.5]", "1:16", "put '|'");
  refused("S -> 'a' 0.5", "1:10", "square brackets");
  refused("S -> 'a' (0.5)", "1:10", "square brackets");
  refused("S -> A # 0.5", "1:8", "write [0.5]");
  refused("S -> # CD [0.5]", "1:6", "hides this rule's weight");
}

TEST_CASE("a line that is no rule of NLTK's is named") {
  refused("My grammar\nS -> 'a'", "1:1", "title");
  refused("Grammar\nS -> 'a'", "1:1", "title");
  refused("S => 'a'", "1:3", "write '->'");
  refused("S A -> 'a'", "1:3", "one symbol");
  refused("-> 'a'", "1:1", "no left side");
  refused("S -> A A -> 'a'", "1:10", "second arrow");
  refused("S -> A A->B", "1:8", "second arrow");
  refused("S -> 'a'\n | 'b'", "2:2", "backslash");
  refused("S -> A \\ B", "1:8", "must end its line");
  refused("S -> NP[NUM=sg]", "1:9", "feature grammars");
  refused("NP[NUM=sg] -> 'a'", "1:3", "feature grammars");
  refused("% a comment\nS -> 'a'", "1:1", "starts with '#'");
  refused("%start S T", "1:10", "one nonterminal");
  refused("%start S\n%start T", "2:8", "line 1 already");
  refused("", "1:1", "no rules");
  refused("# only this\n", "1:1", "no rules");
}

TEST_CASE("a line may hold 200,000 alternatives") {
  std::string text = "S ->";
  for (int count = 1; count < 200'000; ++count) text += "'a'A|";
  Warnings warnings;
  CHECK(read("cfg", text, warnings).rules.size() == 200'000);
}

}  // namespace ponens::formats
