// What the tests of translation, products and training share: kinds of random grammars, and inputs
// that know by brute force which trees they allow.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "tests/support/random_pairs.h"
#include "tests/support/running.h"

namespace ponens::tests {

struct Restriction {
  Input input;
  std::string text;
  // The weight of each way in which the input allows a tree. A lattice may have several.
  std::function<std::vector<long double>(const PlainTree&)> ways;
};

Restriction tree_restriction(const PlainTree& tree);
Restriction sentence_restriction(const std::string& sentence);
// It has these sentences and others, with empty arcs and often with cycles.
Restriction lattice_restriction(Random& random, const Words& sentences, bool scored);

// One side of a grammar's derivations.
struct PairSide {
  PlainTree PairDerivation::* tree;
  bool is_string = false;  // The labels above it only show states.

  static PairSide source() { return {&PairDerivation::source}; }
  static PairSide target(const PlainPairs& grammar) {
    return {&PairDerivation::target, grammar.format == "xrs"};
  }
  [[nodiscard]] const PlainTree& of(const PairDerivation& found) const { return found.*tree; }
  [[nodiscard]] std::string text(const PairDerivation& found) const {
    return is_string ? of(found).words() : of(found).brackets();
  }
};

// An input of any kind that the side can take. It allows `chosen`, and a lattice also `other`.
Restriction random_restriction(Random& random, PairSide side, const PairDerivation& chosen,
                               const PairDerivation& other, bool scored = true);

using Derivations = std::vector<PairDerivation>;

// Linear grammars of each format and kind of adjunction, with all their derivations, of which there
// is at least one, and none with a long side.
void for_random_pairs(
    int seeds, const std::function<void(Random&, const PlainPairs&, const Derivations&)>& test);

// The sum of its rules' numbers, as `tropical` reads them.
long double cost_of(const PlainPairs& grammar, const PairDerivation& found);

bool is_close(long double found, long double expected);

}  // namespace ponens::tests
