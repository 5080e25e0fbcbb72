// Random stratified programs over positions and symbols, and a naive evaluator for them.
//
// Their facts are an automaton (initial, word, final, position) and a grammar (pair). Their rules
// have up to three premises, with constants, wildcards, conditions, `not` and comparisons.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "tests/support/oracle.h"
#include "tests/support/random.h"
#include "tests/support/running.h"

namespace ponens::tests {

class RandomProgram {
 public:
  // Arguments are as a schema writes them.
  struct Item {
    std::string name;
    Words arguments;

    [[nodiscard]] std::string text() const;
    friend auto operator<=>(const Item&, const Item&) = default;
  };
  // left mark right + offset
  struct Comparison {
    std::string left;
    std::string mark;
    std::string right;
    int offset = 0;
  };
  struct Rule {
    Item head;
    Written weight;
    std::vector<Item> premises;
    std::vector<Item> conditions;
    std::vector<Item> negations;
    std::vector<Comparison> comparisons;
  };
  using Facts = std::vector<Rule>;

  explicit RandomProgram(Random& random);

  // Weighted, and mostly cyclic.
  Facts random_automaton(Random& random) const;
  static Facts chain(const Words& sentence);

  // The rules, the grammar and these facts. Each call orders them and their bodies anew.
  std::string text(const Facts& input, Random& random) const;
  // A pattern for each predicate that has rules. The last is `goal`.
  [[nodiscard]] std::vector<Item> patterns() const;
  [[nodiscard]] bool is_light() const;

  // For each name, the items that hold, by their text.
  [[nodiscard]] std::map<std::string, std::map<std::string, Truth>> evaluate(
      const Facts& input) const;

 private:
  struct Predicate {
    std::string name;
    std::string sorts;  // 'p' for a position, 's' for a symbol.
    int stratum = 0;    // That of the facts is 0.
  };
  class RuleMaker;

  std::vector<Written> weights_;
  std::vector<Predicate> predicates_;
  std::vector<std::vector<Rule>> strata_;
};

// Fails the test unless these engines find the items and weights that the naive evaluator does.
void require_naive_answers(const RandomProgram& program, const RandomProgram::Facts& input,
                           const std::string& text, Engine engine, Coverage& coverage);

}  // namespace ponens::tests
