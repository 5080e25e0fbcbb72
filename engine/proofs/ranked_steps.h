// The steps of each item, best first, fetched from a solution only as far as they are needed.
//
// Of steps that tie, a fact comes first, then the earlier rule, then the lesser premises. So the
// ranks are the same whichever engine made the solution. The one exception to that order is the
// step of rank 0, which never leads round a cycle: taking it everywhere gives a best proof.
#pragma once

#include <deque>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "engine/proofs/solution.h"

namespace ponens::engine {

class RankedSteps {
 public:
  struct Item;
  struct Ranked {
    Step step;
    absl::InlinedVector<Item*, 3> premises;
    // How much lighter than the item's best proof the best one by this step is, as a logarithm.
    double loss = 0;
  };
  struct Item {
    Term term;
    double best = 0;
    std::vector<const Ranked*> steps;
    std::vector<double> losses;  // Of each rank, and then `reach`: a lower bound for the next.
    // All steps that lose no more are in `steps`. It is infinite once there are no others.
    double reach = -1;
    double proof_size = 0;  // The steps of its best proof, or 0 until that is chosen.
    bool opened = false;
    std::vector<std::pair<Item*, const Ranked*>> waiting;
  };

  // The solution's weights must be those of best proofs. `first_reach` is how far to fetch at
  // first.
  RankedSteps(Solution& solution, const TermStore& terms, double first_reach)
      : solution_(solution), terms_(terms), first_reach_(first_reach) {}

  Item& item(Term term);
  // Chooses the step of rank 0 for an item of finite weight, and for all that that step needs.
  void prove(Item& root);
  // Fetches more of a proved item's steps, and in the end all.
  void widen(Item& item);

 private:
  void fetch(Item& head, double reach);
  void open(Item& item);
  void advance(Item& head, const Ranked& step);

  Solution& solution_;
  const TermStore& terms_;
  double first_reach_;
  double slack_ = 0;  // The loss that a step of rank 0 may have.
  std::deque<Item> items_;
  std::deque<Ranked> ranked_;
  absl::flat_hash_map<Term, Item*> by_term_;
  std::vector<std::pair<Item*, const Ranked*>> pending_;
};

}  // namespace ponens::engine
