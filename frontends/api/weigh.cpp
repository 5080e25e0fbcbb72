#include "frontends/api/contents.h"
#include "frontends/parsing/answers.h"
#include "frontends/parsing/library.h"
#include "frontends/parsing/proof_tree.h"

namespace ponens {

Result weigh(const Grammar& grammar, const Settings& settings) {
  parsing::Assembly assembly(parsing::schema_for_rules("partition", grammar.contents()),
                             std::array<const parsing::LoadedGrammar*, 1>{&grammar.contents()},
                             nullptr);
  const engine::Deducer deducer(std::move(assembly.program), std::move(assembly.query),
                                parsing::library(), settings, {});
  const engine::Program& program = deducer.program();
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
