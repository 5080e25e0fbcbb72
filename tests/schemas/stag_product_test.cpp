#include "tests/support/running.h"

namespace ponens::tests {
namespace {

// r1 is z1:f(S(x1:n)), r2 is Mary, r3 is S(now *), and r4 is the bare foot.
constexpr const char* adjoining = R"(
  start(q).
  rule(r1, q). adjunction(r1, [], z1, f). label(r1, [1], "S", 1). substitution(r1, [1, 1], x1, n).
  0.6 :: rule(r2, n). label(r2, [], "Mary", 0).
  0.3 :: rule(r3, f). label(r3, [], "S", 2). label(r3, [1], "now", 0). foot(r3, [2]).
  0.7 :: rule(r4, f). foot(r4, []).)";

std::string product(const std::string& trees, Agenda agenda = Agenda::fifo) {
  const std::vector files{Grammar::from_string(adjoining, "facts"),
                          Grammar::from_string(trees, "rtg")};
  return weights(Query(Schema::load("stag-product"), files, "product(Rho, R, Theta)",
                       {.semiring = "inside", .agenda = agenda}));
}

}  // namespace

TEST_CASE("a product rule weighs its own rule times the transitions on its nodes") {
  for (const Agenda agenda : {Agenda::fifo, Agenda::lifo}) {
    CHECK(product("s\ns -> S(a s) # 0.5\ns -> S(m) # 0.25\na -> now # 0.8\nm -> Mary # 0.1\n",
                  agenda) ==
          "product(r1, s, [at(z1, s, s), at(x1, m)]) = 0.25; "
          "product(r2, m, []) = 0.06; "         // 0.6 * 0.1
          "product(r3, s, [foot(s)]) = 0.12; "  // 0.3 * 0.5 * 0.8
          "product(r4, s, [foot(s)]) = 0.7");
  }
}

TEST_CASE("adjunction passes the state at the foot to the tree below the site") {
  CHECK(product("s\ns -> S(a t) # 0.5\nt -> S(m) # 0.2\na -> now\nm -> Mary\n") ==
        "product(r1, s, [at(z1, s, t), at(x1, m)]) = 0.2; product(r2, m, []) = 0.6; "
        "product(r3, s, [foot(t)]) = 0.15; product(r4, s, [foot(s)]) = 0.7");
}

TEST_CASE("runs of the tree grammar that differ only inside a rule add up") {
  CHECK(product("s\ns -> S(a t) # 0.5\ns -> S(b t) # 0.25\na -> now # 0.2\nb -> now # 0.4\n"
                "t -> John\n") ==
        "product(r3, s, [foot(t)]) = 0.06; product(r4, s, [foot(s)]) = 0.7");
}

}  // namespace ponens::tests
