// Sums a polynomial system by sweeps, for a cycle that is too tangled to eliminate.
//
// Each unknown has a value, and a step that its equation still lacks. A sweep moves each step into
// its value in turn, and passes on what that adds to other equations. Nothing is ever subtracted.
#pragma once

#include <cmath>
#include <numeric>
#include <utility>
#include <vector>

#include "engine/base/allowance.h"
#include "engine/forest/monomial.h"
#include "semirings/semiring.h"

namespace ponens::engine {

// The relative error that one operation may have, on the numbers that sums are solved in.
inline constexpr double rounding = 0x1p-63;

template <semirings::Semiring S>
class Iteration {
 public:
  using Value = typename S::Value;

  Iteration(std::vector<Value> constants, const std::vector<Monomial<Value>>& monomials)
      : values_(constants.size(), S::zero()),
        steps_(std::move(constants)),
        use_starts_(steps_.size() + 1) {
    for (const auto& monomial : monomials) {
      for (const std::uint32_t unknown : monomial.unknowns) ++use_starts_[unknown];
    }
    std::partial_sum(use_starts_.begin(), use_starts_.end(), use_starts_.begin());
    uses_.resize(use_starts_.back());
    for (const auto& monomial : monomials) {
      for (std::size_t place = 0; place < monomial.unknowns.size(); ++place) {
        uses_[--use_starts_[monomial.unknowns[place]]] = {&monomial, place};
      }
    }
  }

  // Goes on for at most so many sweeps, and returns whether the steps are below rounding. The
  // values are then as good as any method's. If the sum diverges that never happens.
  bool settles_within(std::size_t sweeps) {
    for (; sweeps > 0 && !has_run_away_; --sweeps) {
      poll();
      if (sweep()) return true;
    }
    return false;
  }

  [[nodiscard]] const std::vector<Value>& values() const { return values_; }

 private:
  struct Use {
    const Monomial<Value>* monomial;
    std::size_t place;
  };

  // A component lists its items as a walk met them, so most premises come after their heads.
  bool sweep() {
    bool is_settled = true;
    for (std::size_t unknown = values_.size(); unknown-- > 0;) {
      if (steps_[unknown] == S::zero()) continue;
      const Value step = std::exchange(steps_[unknown], S::zero());
      const double log = S::log(step);
      has_run_away_ = std::abs(log) > 1e9;
      if (has_run_away_) return false;
      const Value grown = S::plus(values_[unknown], step);
      is_settled = is_settled && log - S::log(grown) < std::log(rounding);
      for (std::size_t use = use_starts_[unknown]; use < use_starts_[unknown + 1]; ++use) {
        pass_on(uses_[use], step, grown);
      }
      values_[unknown] = grown;
    }
    return is_settled;
  }

  // Where an unknown is a factor twice, its earlier places have grown already.
  void pass_on(const Use& use, const Value& step, const Value& grown) {
    const auto& [head, coefficient, unknowns] = *use.monomial;
    Value added = S::times(coefficient, step);
    for (std::size_t other = 0; other < unknowns.size(); ++other) {
      if (other == use.place) continue;
      const bool has_grown = other < use.place && unknowns[other] == unknowns[use.place];
      added = S::times(added, has_grown ? grown : values_[unknowns[other]]);
    }
    steps_[head] = S::plus(steps_[head], added);
  }

  std::vector<Value> values_;
  std::vector<Value> steps_;
  std::vector<std::size_t> use_starts_;  // By unknown.
  std::vector<Use> uses_;
  bool has_run_away_ = false;
};

}  // namespace ponens::engine
