// Cuts pieces out of both sides of a rule, and makes each pair of pieces a rule of its own.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "frontends/grammar/fresh_names.h"
#include "frontends/grammar/synchronous.h"

namespace ponens::synchronous {

// Nodes in preorder: a subtree, or a stretch of a string.
struct Piece {
  std::uint32_t begin = 0;
  std::uint32_t end = 0;
};

// Pieces that have the same links, and both or neither of them the foot.
struct Cut {
  Piece source;
  Piece target;
  bool has_foot = false;
};

// A subtree without the one at `gap`, which takes the foot with it if there is one.
struct Context {
  std::uint32_t top = 0;
  std::uint32_t gap = 0;
};

// All the pieces that have one set of links. Those of a side lie within each other, the largest
// first.
struct Cluster {
  std::vector<Piece> sources;
  std::vector<Piece> targets;
  std::uint32_t size = 0;  // The foot and paired leaves count.
  bool has_foot = false;
};

// Every new rule has a new state and no weight, so derivations stay one to one.
class Cutter {
 public:
  explicit Cutter(const grammar::SynchronousGrammar& grammar);

  [[nodiscard]] bool source_is_flat(const grammar::PairRule& rule) const;
  [[nodiscard]] bool target_is_flat(const grammar::PairRule& rule) const;

  // Every set of links that a subtree of the source shares with a piece of the target, in linear
  // time. With `pair_leaves`, the sides' first labelled leaves count as linked, and so on, or the
  // last ones of a string.
  [[nodiscard]] std::vector<Cluster> clusters(const grammar::PairRule& rule,
                                              bool pair_leaves) const;

  // The cuts must not cross. Of two that share a piece, the outer comes first. The first result is
  // what is left of the rule, and then comes one for each cut, with a state named after `stem`.
  std::vector<grammar::PairRule> cut(const grammar::PairRule& rule, const std::vector<Cut>& cuts,
                                     const std::string& stem);

  // Leaves an adjunction site in the rule, and returns the auxiliary rule that fills it.
  grammar::PairRule cut_context(grammar::PairRule& rule, Context source, Context target,
                                const std::string& stem);

 private:
  grammar::SynchronousGrammar::Form form_;
  grammar::FreshNames names_;
};

// For each node of a side, the rule of cut() that it goes to.
std::vector<std::uint32_t> owners(const grammar::Side& side, const std::vector<Cut>& cuts,
                                  Piece Cut::* piece);

}  // namespace ponens::synchronous
