// A random context-free grammar whose rules a test can read and reweigh.
#pragma once

#include <string>
#include <vector>

#include "tests/support/random.h"
#include "tests/support/running.h"

namespace ponens::tests {

struct PlainGrammar {
  // A symbol is one letter: upper case for a nonterminal, with A the start.
  struct Rule {
    char left;
    std::string right;
    double weight;
  };

  // With empty rules and cycles, unless it is `binary`: then CKY takes it, and it has many rules.
  // Weights are at most 0.4, and often tie.
  PlainGrammar(Random& random, bool binary);

  [[nodiscard]] std::string text() const;
  static std::string item_of(const Rule& rule);
  static Words sentence(Random& random, int longest);

  std::vector<Rule> rules;
};

}  // namespace ponens::tests
