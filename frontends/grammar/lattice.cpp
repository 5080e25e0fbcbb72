#include "frontends/grammar/lattice.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <queue>

#include "absl/container/flat_hash_map.h"
#include "absl/container/flat_hash_set.h"

namespace ponens::grammar {
namespace {

using State = Lattice::State;
using States = absl::flat_hash_set<State>;
using Neighbours = absl::flat_hash_map<State, std::vector<State>>;

States reachable(std::vector<State> pending, Neighbours& neighbours) {
  States reached(pending.begin(), pending.end());
  while (!pending.empty()) {
    const State state = pending.back();
    pending.pop_back();
    for (const State next : neighbours[state]) {
      if (reached.insert(next).second) pending.push_back(next);
    }
  }
  return reached;
}

// Leaves only the arcs and final states of whole paths.
void trim(State start, std::vector<Lattice::Arc>& arcs, std::vector<Lattice::Final>& finals) {
  const auto weighs_zero = [](const auto& part) { return std::isinf(part.score); };
  std::erase_if(arcs, weighs_zero);
  std::erase_if(finals, weighs_zero);
  Neighbours after;
  Neighbours before;
  for (const Lattice::Arc& arc : arcs) {
    after[arc.from].push_back(arc.to);
    before[arc.to].push_back(arc.from);
  }
  const States begun = reachable({start}, after);
  std::erase_if(finals, [&](const Lattice::Final& end) { return !begun.contains(end.state); });
  std::vector<State> ends(finals.size());
  std::ranges::transform(finals, ends.begin(), &Lattice::Final::state);
  const States ending = reachable(std::move(ends), before);
  std::erase_if(arcs, [&](const Lattice::Arc& arc) {
    return !begun.contains(arc.from) || !ending.contains(arc.to);
  });
}

// Of the states that all their arcs have reached, the one with the least number comes next, so a
// file that is in order keeps its order. A cycle is entered at the least state that is reached.
std::vector<State> in_order(State start, const std::vector<Lattice::Arc>& arcs) {
  Neighbours after;
  absl::flat_hash_map<State, std::size_t> awaited;
  for (const Lattice::Arc& arc : arcs) {
    after[arc.from].push_back(arc.to);
    ++awaited[arc.to];
  }
  using Entry = std::pair<bool, State>;  // Whether it still awaits an arc.
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> reached;
  States placed;
  std::vector<State> order;
  for (reached.emplace(false, start); !reached.empty();) {
    const State state = reached.top().second;
    reached.pop();
    if (!placed.insert(state).second) continue;
    order.push_back(state);
    for (const State next : after[state]) reached.emplace(--awaited[next] > 0, next);
  }
  return order;
}

}  // namespace

Lattice::Lattice(State start, std::vector<Arc> arcs, std::vector<Final> finals)
    : arcs_(std::move(arcs)), finals_(std::move(finals)) {
  trim(start, arcs_, finals_);
  if (finals_.empty()) return;
  names_ = in_order(start, arcs_);
  absl::flat_hash_map<State, State> numbers;
  for (State state = 0; state < names_.size(); ++state) numbers[names_[state]] = state;

  first_arcs_.resize(names_.size() + 1);
  for (Arc& arc : arcs_) {
    arc.from = numbers[arc.from];
    arc.to = numbers[arc.to];
    ++first_arcs_[arc.from + 1];
  }
  std::partial_sum(first_arcs_.begin(), first_arcs_.end(), first_arcs_.begin());
  std::ranges::stable_sort(arcs_, {}, &Arc::from);
  is_final_.resize(names_.size());
  for (Final& end : finals_) {
    end.state = numbers[end.state];
    is_final_[end.state] = true;
  }
}

bool Lattice::is_cyclic() const {
  return std::ranges::any_of(arcs_, [](const Arc& arc) { return arc.to <= arc.from; });
}

bool Lattice::has_empty_arcs() const {
  return std::ranges::any_of(arcs_, [](const Arc& arc) { return !arc.word; });
}

std::optional<std::vector<std::string>> Lattice::find_path(
    const Choice& may_take, std::optional<std::size_t> length) const {
  if (names_.empty()) return {};
  struct Visit {
    State state;
    std::size_t words;
    std::size_t previous;
    const Arc* arc;
  };
  std::vector<Visit> visits{{}};
  absl::flat_hash_set<std::pair<State, std::size_t>> seen{{0, 0}};
  for (std::size_t index = 0; index < visits.size(); ++index) {
    const Visit visit = visits[index];
    if (is_final_[visit.state] && visit.words == length.value_or(0)) {
      std::vector<std::string> words;
      for (std::size_t back = index; back != 0; back = visits[back].previous) {
        if (const auto& word = visits[back].arc->word) words.push_back(*word);
      }
      std::ranges::reverse(words);
      return words;
    }
    for (std::size_t next = first_arcs_[visit.state]; next < first_arcs_[visit.state + 1]; ++next) {
      const Arc& arc = arcs_[next];
      if (arc.word && (visit.words == length || !may_take(next, visit.words))) continue;
      const std::size_t words = visit.words + (arc.word && length ? 1 : 0);
      if (seen.emplace(arc.to, words).second) visits.push_back({arc.to, words, index, &arc});
    }
  }
  return {};
}

}  // namespace ponens::grammar
