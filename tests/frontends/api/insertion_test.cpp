#include <cmath>
#include <map>
#include <set>

#include "doctest/doctest.h"
#include "frontends/api/ponens.h"
#include "tests/support/plain_pairs.h"
#include "tests/support/running.h"

namespace ponens::tests {
namespace {

// The sites a and b share a place, and c is at the same source node.
constexpr const char* three_sites = R"(S <=> T
S@a@b@c(s) <=> T@a@b(U@c(t)) ; a RL 0.5 ; b RL 0.25 ; c LR 0.2
S(S* r) <=> T(p T*) # 0.6
S(S* q) <=> T(o T*) # 0.4
S(l S*) <=> U(U* m)
)";

std::vector<PairDerivation> derivations_after(const std::string& operation) {
  const Grammar made = transform(operation, Grammar::from_string(three_sites, "stig"));
  return derivations(plain_pairs(made.to_string("stag"), "stag"));
}

}  // namespace

TEST_CASE("each order of the used sites is a derivation, and unused ones are closed once") {
  const auto all = derivations_after("states");
  // Of a and b: neither, one with either rule, or both in two orders. Then c or not.
  CHECK(all.size() == (1 + 2 * 2 + 2 * 4) * 2);
  std::map<std::string, double> weights;
  for (const PairDerivation& one : all) {
    weights[one.source.brackets() + one.target.brackets()] += static_cast<double>(one.weight);
  }
  CHECK(weights["(S s)(T (U t))"] == doctest::Approx(0.5 * 0.75 * 0.8));
  CHECK(weights["(S (S s) r)(T p (T (U t)))"] ==
        doctest::Approx((0.5 * 0.75 + 0.5 * 0.25) * 0.6 * 0.8));
  CHECK(weights["(S l (S (S (S s) r) q))(T p (T o (T (U (U t) m))))"] ==
        doctest::Approx(2 * 0.5 * 0.25 * 0.6 * 0.4 * 0.2));
}

TEST_CASE("the decoder gives each string the targets of its grammar") {
  const auto translations = [](const std::string& operation) {
    std::multiset<std::pair<std::string, long>> found;
    for (const PairDerivation& one : derivations_after(operation)) {
      found.emplace(one.source.words() + one.target.brackets(), std::lround(one.weight * 1e9));
    }
    return found;
  };
  CHECK(translations("decoder") == translations("states"));
}

TEST_CASE("only a .stig file has a decoder, and only a .scfg file takes glue") {
  CHECK_THROWS_AS(transform("decoder", Grammar::from_string("q\nq -> a", "stag")), Error);
  CHECK(tests::error_of([] { Grammar::load("g.stag", "", {.glue = true}); }) ==
        tests::Contains("--glue is for Hiero grammars"));
}

}  // namespace ponens::tests
