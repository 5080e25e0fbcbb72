#include "frontends/grammar/useless_symbols.h"

#include "fmt/format.h"
#include "tests/frontends/formats/support.h"

namespace ponens::grammar {
namespace {

Warnings faults(const std::string& text, const std::string& format = "cfg") {
  Warnings warnings;
  warn_of_useless_symbols(formats::read(format, text, warnings), warnings);
  return warnings;
}

}  // namespace

TEST_CASE("cycles and empty rules are not useless") {
  CHECK(faults("S -> A A | S\nA -> S 'a' |").empty());
}

TEST_CASE("an undefined nonterminal gets one warning, with the near name") {
  CHECK(faults("S -> A\nA -> NOUM\nA -> NOUN NOUM\nNOUN -> 'n'") ==
        Warnings{"g:2:1: warning: the nonterminal 'NOUM' is undefined: it has no rule; did you "
                 "mean 'NOUN'?"});
}

TEST_CASE("quotes are suggested only for a name that looks like a word") {
  const Warnings warnings = faults("S -> dog VP ε");
  REQUIRE(warnings.size() == 3);
  CHECK(warnings[0].ends_with("put it in quotes"));
  CHECK(warnings[1].ends_with("correct the name"));
  CHECK(warnings[2].ends_with("write nothing"));
}

TEST_CASE("an undefined start does not make all else unreachable") {
  CHECK(faults("strat\nstart -> f(a)", "rtg") ==
        Warnings{"g:1:1: warning: the state 'strat' is undefined: it has no rule; did you mean "
                 "'start'?"});
}

TEST_CASE("unreachable and unproductive nonterminals are named at their first rule") {
  CHECK(faults("S -> 'a' | Loop\nLost -> S\nLoop -> S Loop") ==
        Warnings{"g:2:1: warning: the nonterminal 'Lost' is unreachable: no derivation from 'S' "
                 "uses it; use it, or remove its rules",
                 "g:3:1: warning: the nonterminal 'Loop' is unproductive: none of its derivations "
                 "ends; add a rule that does"});
}

TEST_CASE("after a few warnings of a kind the rest are counted, however long the chain") {
  std::string text;
  for (int link = 0; link < 100'000; ++link) text += fmt::format("A{} -> A{}\n", link, link + 1);
  CHECK(faults(text + "A100000 -> 'a'").empty());
  const Warnings warnings = faults(text + "A100000 -> A0");
  REQUIRE(warnings.size() == 4);
  CHECK(warnings.back() == "g:4:1: warning: 99998 more nonterminals are unproductive");
}

}  // namespace ponens::grammar
