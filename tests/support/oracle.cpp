#include "tests/support/oracle.h"

#include <cmath>
#include <limits>
#include <map>

#include "absl/algorithm/container.h"
#include "tests/support/running.h"

namespace ponens::tests {
namespace {

using Values = std::vector<long double>;
using System = std::vector<std::vector<GroundStep>>;  // By head.

// The steps that `item` depends on, numbered so that it is item 0.
System below(const std::vector<GroundStep>& steps, int item) {
  std::vector<int> items{item};
  std::map<int, int> numbers{{item, 0}};
  System system;
  while (system.size() < items.size()) {
    const int head = items[system.size()];
    system.emplace_back();
    for (const GroundStep& step : steps) {
      if (step.head != head) continue;
      for (int& premise : system.back().emplace_back(step).premises) {
        const auto [entry, added] = numbers.try_emplace(premise, items.size());
        if (added) items.push_back(premise);
        premise = entry->second;
      }
    }
  }
  return system;
}

// An item that is met again while it is being counted has endlessly many proofs.
long double count_proofs(const System& system, int item, Values& counts) {
  if (counts[item] != 0) return counts[item];
  counts[item] = HUGE_VALL;
  long double count = 0;
  for (const GroundStep& step : system[item]) {
    long double ways = 1;
    for (const int premise : step.premises) ways *= count_proofs(system, premise, counts);
    count += ways;
  }
  return counts[item] = count;
}

// The weight of each proof.
Values enumerate(const System& system, int item) {
  Values all;
  for (const GroundStep& step : system[item]) {
    Values partial{step.weight};
    for (const int premise : step.premises) {
      const Values before = std::exchange(partial, {});
      for (const long double right : enumerate(system, premise)) {
        for (const long double left : before) partial.push_back(left * right);
      }
    }
    all.insert(all.end(), partial.begin(), partial.end());
  }
  return all;
}

// Iterates from zero. Returns the value of item 0, and whether it has settled.
std::pair<long double, bool> iterate(const System& system, bool sum, std::size_t rounds) {
  Values values(system.size());
  for (std::size_t round = 0; round < rounds; ++round) {
    bool changed = false;
    for (std::size_t item = system.size(); item-- > 0;) {
      long double total = 0;
      for (const GroundStep& step : system[item]) {
        long double product = step.weight;
        for (const int premise : step.premises) product *= values[premise];
        total = sum ? total + product : std::max(total, product);
      }
      if (total > 1e300L) return {HUGE_VALL, true};
      changed = changed || total > values[item] * (1 + (sum ? 1e-15L : 1e-12L));
      values[item] = total;
    }
    if (!changed) return {values[0], true};
  }
  return {values[0], false};
}

double log_of(long double value) { return static_cast<double>(std::log(value)); }

}  // namespace

Truth weigh(const std::vector<GroundStep>& steps, int item) {
  const System system = below(steps, item);
  Values counts(system.size());
  Truth truth{count_proofs(system, 0, counts)};
  if (truth.count <= 1000) {
    for (const long double proof : enumerate(system, 0)) {
      truth.best = std::max(truth.best, proof);
      truth.sum += proof;
    }
    return truth;
  }
  // A best proof, if there is one, repeats no item on a path.
  const auto [best, bounded] = iterate(system, false, system.size() + 2);
  if (!bounded) return {truth.count, HUGE_VALL, HUGE_VALL};
  truth.best = best;
  std::tie(truth.sum, truth.sum_is_settled) = iterate(system, true, 500);
  return truth;
}

std::vector<std::string> oracle_semirings() {
  return {"viterbi", "inside", "count", "boolean", "entropy"};
}

void require_truth(const Result& result, const Truth& truth, const std::string& semiring) {
  REQUIRE(result.accepted == (truth.count > 0));
  if (semiring == "boolean") {
    REQUIRE(result.weight.text == (result.accepted ? "true" : "false"));
    return;
  }
  const long double least = std::pow(std::numeric_limits<long double>::min(), 0.8L);
  const bool oracle_underflows = result.accepted && truth.best < least;
  if (oracle_underflows && semiring != "count") return;
  const bool sums = semiring == "inside" || semiring == "entropy";
  const double expected = log_of(semiring == "count" ? truth.count : sums ? truth.sum : truth.best);
  INFO("the weight is ", result.weight.text, ", and the oracle's is e^", expected);
  if (sums && !truth.sum_is_settled) {
    REQUIRE(result.weight.log > expected - 1e-9);
    return;
  }
  REQUIRE(same_log(result.weight.log, expected));
  REQUIRE(same_log(log_of(std::stold(result.weight.text)), expected));
  if (semiring == "count" && truth.count < 1e15L) {
    REQUIRE(result.weight.text == std::to_string(std::llround(truth.count)));
  }
}

void Coverage::add(const Truth& truth) {
  if (truth.count == 0) ++rejected;
  if (truth.count > 1 && std::isfinite(truth.count)) ++ambiguous;
  if (std::isinf(truth.count) && truth.sum_is_settled) {
    ++(std::isinf(truth.sum) ? divergent : convergent);
  }
}

void Coverage::check_each_reaches(int least) const {
  CHECK(rejected >= least);
  CHECK(ambiguous >= least);
  CHECK(convergent >= least);
  CHECK(divergent >= least);
}

}  // namespace ponens::tests
