#include "absl/algorithm/container.h"
#include "tests/support/random_program.h"

namespace ponens::tests {
namespace {

// The tables rightly refuse the few programs that join a position with a number that does not come
// from the input, or that join too many positions. Any other refusal fails the test.
bool is_tabular(const RandomProgram& program, const std::string& text) {
  return absl::c_none_of(program.patterns(), [&](const RandomProgram::Item& pattern) {
    const std::string reason =
        error_of([&] { run(text, pattern.text(), {.engine = Engine::tables}); });
    return reason == Contains("a position, but is used as a symbol") ||
           reason == Contains("positions at once");
  });
}

}  // namespace

TEST_CASE("the tables agree with a naive evaluator on random schemas and automata") {
  Coverage coverage;
  int taken = 0;
  for (int seed = 0; seed < seed_count(200); ++seed) {
    INFO("seed ", seed);
    Random random(seed);
    const RandomProgram program(random);
    const auto input = program.random_automaton(random);
    const std::string text = "include sentence.\n" + program.text(input, random);
    if (!is_tabular(program, text)) continue;
    ++taken;
    require_naive_answers(program, input, text, Engine::tables, coverage);
  }
  CHECK(taken > seed_count(190));
  coverage.check_each_reaches(8);
}

TEST_CASE("a random schema, compiled once, is right on one sentence after another") {
  Coverage coverage;
  int taken = 0;
  for (int seed = 0; seed < seed_count(150); ++seed) {
    Random random(-seed);
    const RandomProgram program(random);
    const std::string text = "include sentence.\n" + program.text({}, random);
    if (!is_tabular(program, text)) continue;
    ++taken;
    INFO("seed ", seed, ":\n", text);
    // "c" is in no schema.
    std::map<std::string, Truth> cases;
    for (const char* sentence : {"", "a b a", "b b", "b c a", "c a"}) {
      cases[sentence] = program.evaluate(RandomProgram::chain(split(sentence)))["goal"]["goal"];
      coverage.add(cases[sentence]);
    }
    for (const std::string& semiring : oracle_semirings()) {
      for (const Settings& settings : every_engine(semiring, program.is_light())) {
        const Parser parser(Grammar::from_string("", "facts"), Schema::from_string(text), settings);
        for (const auto& entry : cases) {
          INFO(describe(settings), " on '", entry.first, "'");
          require_truth(parser.parse(split(entry.first)), entry.second, semiring);
        }
      }
    }
  }
  CHECK(taken > seed_count(140));
  coverage.check_each_reaches(15);
}

}  // namespace ponens::tests
