// Small random grammars, with every awkward feature, and what they derive by brute force.
#pragma once

#include <string>
#include <vector>

#include "tests/support/oracle.h"
#include "tests/support/random.h"
#include "tests/support/running.h"

namespace ponens::tests {

// No weights, so that all proofs tie; or probabilities; or some above one; or some so small that a
// few of them leave the range of doubles.
std::vector<Written> random_weights(Random& random);

class RandomGrammar {
 public:
  enum class Kind { context_free, binary, tree };  // CKY takes the second.

  RandomGrammar(Kind kind, Random& random);

  [[nodiscard]] std::string text() const;
  [[nodiscard]] Grammar load() const;
  // No weight is above one.
  [[nodiscard]] bool is_light() const;
  // Mostly one that the grammar derives.
  Words sentence(Random& random) const;

  [[nodiscard]] Truth truth_of(const Words& sentence) const;
  [[nodiscard]] Truth truth_of(const Tree& tree) const;

 private:
  // The right side is a piece of a tree in brackets, such as "(A", "a", "B", ")". A capital letter
  // is a nonterminal, and A the start.
  struct Rule {
    std::string left;
    Words right;
    Written weight;
  };

  Words random_right_side(const std::string& left, Random& random) const;
  void add_random_tree(int depth, Words& right, Random& random) const;
  [[nodiscard]] Truth derive(const Words& tokens, bool with_brackets) const;

  Kind kind_;
  Words nonterminals_;
  std::vector<Rule> rules_;
};

}  // namespace ponens::tests
