// Solves one cycle of a schedule, for each component that the schedule serves.
//
// A linear cycle nearly always has the same coefficients as in some earlier cell, so its
// elimination is kept, and closing it costs only a short list of multiplications.
#pragma once

#include <deque>
#include <vector>

#include "engine/cells/arithmetic.h"
#include "engine/cells/schedule.h"
#include "engine/forest/solve.h"

namespace ponens::engine {

template <class A>
class SlotCycle {
 public:
  using S = typename A::Semiring;
  using Value = typename A::Value;

  // `coefficients` has each row's product without its unknowns. `values` comes with what the
  // members get from outside the cycle, and leaves with their weights.
  void solve(const Schedule::Cycle& cycle, const std::vector<Value>& coefficients,
             std::vector<Value>& values) {
    for (const Known& known : known_) {
      if (known.coefficients == coefficients) return run_transfers<A>(known.program, values);
    }
    std::vector<Monomial<typename S::Value>> monomials;
    bool linear = true;
    for (std::size_t index = 0; index < coefficients.size(); ++index) {
      if (coefficients[index] == A::zero()) continue;
      auto& monomial = monomials.emplace_back(Monomial<typename S::Value>{
          cycle.rows[index].head, A::to_semiring(coefficients[index], 0)});
      for (const std::uint32_t unknown : cycle.rows[index].unknowns) {
        if (unknown != Schedule::CyclicRow::known) monomial.unknowns.push_back(unknown);
      }
      linear = linear && monomial.unknowns.size() == 1;
    }
    if (!linear || (values.size() > most_eliminated && !sums)) {
      return solve_anew(std::move(monomials), values);
    }
    known_.push_front({coefficients, eliminated(monomials, values.size())});
    if (known_.size() > most_kept) known_.pop_back();
    run_transfers<A>(known_.front().program, values);
  }

 private:
  static constexpr bool sums = S::properties.cycles == semirings::Cycles::sum ||
                               S::properties.cycles == semirings::Cycles::linear;
  static constexpr std::size_t most_kept = 64;
  // Elimination may take cubic time, which only a sum has no way around.
  static constexpr std::size_t most_eliminated = 1000;

  struct Known {
    std::vector<Value> coefficients;
    std::vector<Transfer<Value>> program;
  };

  static std::vector<Transfer<Value>> eliminated(
      const std::vector<Monomial<typename S::Value>>& monomials, std::size_t size) {
    std::vector<Transfer<typename S::Value>> matrix;
    matrix.reserve(monomials.size());
    for (const auto& [head, coefficient, unknowns] : monomials) {
      matrix.push_back({head, unknowns[0], coefficient});
    }
    std::vector<Transfer<Value>> program;
    for (const auto& [target, source, factor] : eliminate<S>(size, matrix)) {
      // A cycle that weighs nearly one magnifies the rounding of its coefficients to doubles.
      if (A::scaled && target == source && S::log(factor) > std::log(1e3)) throw BeyondLanes();
      program.push_back({target, source, A::from_semiring(factor)});
    }
    return program;
  }

  static void solve_anew(std::vector<Monomial<typename S::Value>> monomials,
                         std::vector<Value>& values) {
    // Near a critical point, a nonlinear sum keeps only half of its coefficients' digits.
    if (A::scaled) throw BeyondLanes();
    for (std::uint32_t member = 0; member < values.size(); ++member) {
      monomials.push_back({member, A::to_semiring(values[member], 0)});
    }
    const auto solution = solve_system<S>(values.size(), std::move(monomials));
    for (std::size_t member = 0; member < values.size(); ++member) {
      values[member] = A::from_semiring(solution[member]);
    }
  }

  std::deque<Known> known_;
};

}  // namespace ponens::engine
