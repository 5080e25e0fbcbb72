#include "absl/algorithm/container.h"
#include "frontends/api/contents.h"
#include "frontends/parsing/answers.h"
#include "frontends/parsing/library.h"
#include "frontends/parsing/proof_tree.h"

namespace ponens {
namespace {

bool has_start(const engine::Program& program) {
  return absl::c_any_of(program.facts(), [&](const engine::Fact& fact) {
    const std::string name = program.name(fact.predicate);
    return name == "start" || name == "root";
  });
}

}  // namespace

Result weigh(const Grammar& grammar, const Settings& settings) {
  parsing::Assembly assembly(parsing::library().builtins.at("partition"),
                             std::array<const parsing::LoadedGrammar*, 1>{&grammar.contents()},
                             nullptr);
  const engine::Deducer deducer(std::move(assembly.program), std::move(assembly.query),
                                parsing::library(), settings, {});
  const engine::Program& program = deducer.program();
  if (!grammar.contents().rules && !has_start(program)) {
    throw Error({grammar.contents().source},
                "these facts have neither `start` nor `root`, so they are no grammar; use `run`");
  }
  engine::TermStore terms(program.terms.get());
  const engine::Deduction deduction = deducer.deduce(terms, {});

  Result result = parsing::rejected(deducer, "no derivation from the start symbol ends");
  if (!deduction.answers.empty()) {
    const auto any_tree = [](const parsing::ProofTree&, const engine::Proof&) { return true; };
    result = parsing::accepted(deduction.answers[0], deduction, deducer, terms, any_tree);
  }
  result.warnings.insert(result.warnings.begin(), program.warnings.begin(), program.warnings.end());
  return result;
}

}  // namespace ponens
