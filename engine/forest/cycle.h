// The weights of items that depend on each other: the least solution of a polynomial system.
//
// Every unknown has a proof, and each depends on all the others. So if one is infinite, all are.
#pragma once

#include <cmath>
#include <optional>
#include <vector>

#include "absl/algorithm/container.h"
#include "absl/container/inlined_vector.h"
#include "engine/forest/elimination.h"

namespace ponens::engine {

// x[head] += coefficient * the product of x[unknown].
template <class Value>
struct Monomial {
  std::uint32_t head;
  Value coefficient;
  absl::InlinedVector<std::uint32_t, 2> unknowns;
};

template <semirings::Semiring S>
class Cycle {
 public:
  using Value = typename S::Value;
  using Values = std::vector<Value>;

  // `constants` has the monomials without unknowns, summed for each head.
  static Values solve(Values constants, const std::vector<Monomial<Value>>& monomials) {
    const Cycle cycle(constants.size(), monomials);
    if constexpr (S::properties.cycles == semirings::Cycles::diverge) {
      return Values(constants.size(), S::infinity());
    } else if constexpr (S::properties.cycles == semirings::Cycles::select) {
      return cycle.improve(std::move(constants));
    } else {
      return cycle.newton(std::move(constants));
    }
  }

 private:
  Cycle(std::size_t size, const std::vector<Monomial<Value>>& monomials)
      : size_(size), monomials_(monomials) {}

  // Bellman and Ford's rounds. A chain of gains that is longer than there are items has gained
  // twice at one item, by a cycle that will always gain.
  Values improve(Values values) const {
    std::vector<std::vector<const Monomial<Value>*>> uses(size_);
    for (const auto& monomial : monomials_) {
      for (const std::uint32_t unknown : monomial.unknowns) uses[unknown].push_back(&monomial);
    }
    std::vector<std::uint32_t> changed(size_);
    std::iota(changed.begin(), changed.end(), 0);
    std::vector<bool> queued(size_, true);
    std::vector<std::size_t> depth(size_);
    for (std::size_t next = 0; next < changed.size(); ++next) {
      const std::uint32_t unknown = changed[next];
      queued[unknown] = false;
      for (const auto* monomial : uses[unknown]) {
        Value product = monomial->coefficient;
        for (const std::uint32_t factor : monomial->unknowns) {
          product = S::times(product, values[factor]);
        }
        const double gained = S::log(product);
        const double before = S::log(values[monomial->head]);
        const double noise = std::isinf(before) ? 0 : 1e-13 + 1e-15 * std::abs(before);
        if (!(gained > before + noise)) continue;
        depth[monomial->head] = depth[unknown] + 1;
        // Growth that doubles each time round would leave the range long before that depth.
        if (depth[monomial->head] > size_ || gained > 1e13) return Values(size_, S::infinity());
        values[monomial->head] = product;
        if (!queued[monomial->head]) changed.push_back(monomial->head);
        queued[monomial->head] = true;
      }
    }
    return values;
  }

  // Newton's method from zero, in the form of Esparza, Kiefer and Luttenberger (2010), which never
  // subtracts. A linear system takes one round.
  //
  // At a critical point each step is only half the one before, and rounding swamps them when half
  // the digits are right. There the remaining steps add up to the last one, which gives the rest.
  Values newton(Values residual) const {
    Values values(size_, S::zero());
    std::optional<Values> critical;
    double last_change = 1;
    bool halving = false;
    for (;;) {
      Values step = std::move(residual);
      run_transfers<S>(eliminate<S>(size_, derivative(values)), step);
      if (absl::c_linear_search(step, S::infinity())) {
        return halving && critical ? *critical : Values(size_, S::infinity());
      }
      residual = remainder(values, step);
      double change = 0;
      for (std::size_t index = 0; index < size_; ++index) {
        values[index] = S::plus(values[index], step[index]);
        change = std::max(change, values[index] == S::zero()
                                      ? 1
                                      : std::exp(S::log(step[index]) - S::log(values[index])));
      }
      const auto is_zero = [](const Value& value) { return value == S::zero(); };
      if (change < 1e-17 || absl::c_all_of(residual, is_zero)) return values;

      halving = std::abs(change / last_change - 0.5) < 0.05;
      last_change = change;
      if (!halving) critical.reset();
      if (halving && critical && change < 0x1p-27) return *critical;
      if (halving && !critical && change < 0x1p-21) {
        critical = values;
        for (std::size_t index = 0; index < size_; ++index) {
          (*critical)[index] = S::plus(values[index], step[index]);
        }
      }
    }
  }

  std::vector<Transfer<Value>> derivative(const Values& values) const {
    std::vector<Transfer<Value>> matrix;
    for (const auto& [head, coefficient, unknowns] : monomials_) {
      for (std::size_t varied = 0; varied < unknowns.size(); ++varied) {
        Value slope = coefficient;
        for (std::size_t other = 0; other < unknowns.size(); ++other) {
          if (other != varied) slope = S::times(slope, values[unknowns[other]]);
        }
        matrix.push_back({head, unknowns[varied], slope});
      }
    }
    return matrix;
  }

  // What the polynomials at values + step have beyond their tangent at `values`: the products with
  // two or more factors from `step`.
  Values remainder(const Values& values, const Values& step) const {
    Values result(size_, S::zero());
    for (const auto& [head, coefficient, unknowns] : monomials_) {
      Value none = coefficient;
      Value one = S::zero();
      Value more = S::zero();
      for (const std::uint32_t unknown : unknowns) {
        const Value& old = values[unknown];
        const Value& added = step[unknown];
        more = S::plus(S::times(more, S::plus(old, added)), S::times(one, added));
        one = S::plus(S::times(one, old), S::times(none, added));
        none = S::times(none, old);
      }
      result[head] = S::plus(result[head], more);
    }
    return result;
  }

  std::size_t size_;
  const std::vector<Monomial<Value>>& monomials_;
};

}  // namespace ponens::engine
