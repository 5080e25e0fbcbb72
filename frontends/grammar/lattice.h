// The one model of a weighted string automaton, which every lattice reader produces.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace ponens::grammar {

class Lattice {
 public:
  using State = std::uint64_t;
  // The natural logarithm of a weight. A path's score is the sum of its parts' scores.
  using Score = long double;

  struct Arc {
    State from = 0;
    State to = 0;
    std::optional<std::string> word;  // None on an empty arc.
    Score score = 0;
  };
  struct Final {
    State state = 0;
    Score score = 0;
  };

  // Keeps what lies on a path that weighs more than zero, and numbers the states anew from 0, which
  // is the start. Unless there is a cycle, every arc then leads to a greater number.
  Lattice(State start, std::vector<Arc> arcs, std::vector<Final> finals);

  // It is 0 if there is no path.
  [[nodiscard]] std::size_t state_count() const { return names_.size(); }
  // The number that the file gave a state.
  [[nodiscard]] State name(State state) const { return names_[state]; }
  // In the order of the states that they leave.
  [[nodiscard]] const std::vector<Arc>& arcs() const { return arcs_; }
  [[nodiscard]] const std::vector<Final>& finals() const { return finals_; }
  [[nodiscard]] bool is_final(State state) const { return is_final_[state]; }
  [[nodiscard]] bool is_cyclic() const;
  [[nodiscard]] bool has_empty_arcs() const;

  // Whether an arc with a word, given by its index, may be the path's next after so many words.
  using Choice = std::function<bool(std::size_t arc, std::size_t words)>;
  // The words of a path with the fewest arcs. With a `length`, it has just so many words. Without
  // one, `may_take` is always told 0.
  [[nodiscard]] std::optional<std::vector<std::string>> find_path(
      const Choice& may_take, std::optional<std::size_t> length = {}) const;

 private:
  std::vector<State> names_;
  std::vector<Arc> arcs_;
  std::vector<std::size_t> first_arcs_;  // By state, and one more.
  std::vector<Final> finals_;
  std::vector<bool> is_final_;
};

}  // namespace ponens::grammar
