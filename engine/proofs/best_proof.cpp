#include "engine/proofs/best_proof.h"

#include <deque>
#include <optional>

#include "absl/algorithm/container.h"
#include "absl/container/flat_hash_map.h"
#include "engine/forest/ties.h"
#include "engine/terms/term_order.h"

namespace ponens::engine {
namespace {

// Liu and Smolka's (1998) local fixed point: a depth-first search in which a step that needs an
// unproved item waits for it. It looks only at the items that it needs, and ends on any cycle.
class Search {
 public:
  Search(Solution& solution, const TermStore& terms, double slack)
      : solution_(solution), terms_(terms), slack_(slack) {}

  std::optional<Proof> prove(Term root) && {
    open(root);
    while (!pending_.empty()) {
      Candidate* candidate = pending_.back();
      pending_.pop_back();
      advance(candidate);
      if (!proof_.lines.empty() && proof_.lines.back().item == root) return std::move(proof_);
    }
    return {};
  }

 private:
  using Candidate = Proof::Line;  // With the lines of as many premises as are proved so far.
  struct State {
    std::optional<std::uint32_t> line;
    std::vector<Candidate*> waiting;
  };

  void open(Term item) {
    states_[item];
    std::vector<Step> steps = solution_.steps(item, tie_floor(solution_.log_weight(item)) - slack_);
    absl::c_sort(steps, [&](const Step& left, const Step& right) {
      if (left.rule != right.rule) return std::less<>()(right.rule, left.rule);
      return absl::c_lexicographical_compare(right.premises, left.premises, TermOrder{terms_});
    });
    for (Step& step : steps) {
      pending_.push_back(&candidates_.emplace_back(Candidate{item, std::move(step)}));
    }
  }

  void advance(Candidate* candidate) {
    if (states_[candidate->item].line) return;
    while (candidate->premises.size() < candidate->step.premises.size()) {
      const Term premise = candidate->step.premises[candidate->premises.size()];
      if (!states_.contains(premise)) open(premise);
      State& state = states_[premise];
      if (!state.line) return state.waiting.push_back(candidate);
      candidate->premises.push_back(*state.line);
    }
    State& state = states_[candidate->item];
    state.line = proof_.lines.size();
    proof_.lines.push_back(*candidate);
    pending_.insert(pending_.end(), state.waiting.rbegin(), state.waiting.rend());
  }

  Solution& solution_;
  const TermStore& terms_;
  double slack_;
  absl::flat_hash_map<Term, State> states_;
  std::deque<Candidate> candidates_;
  std::vector<Candidate*> pending_;
  Proof proof_;
};

}  // namespace

Proof best_proof(Solution& solution, const TermStore& terms, Term item) {
  // Huge and tiny weights that cancel leave more rounding error than their product suggests.
  for (double slack = 0;; slack = std::max(slack * 100, 1e-11)) {
    if (auto proof = Search(solution, terms, slack).prove(item)) return std::move(*proof);
  }
}

}  // namespace ponens::engine
