#include "frontends/api/contents.h"
#include "frontends/parsing/answers.h"
#include "frontends/parsing/input_deducer.h"
#include "frontends/parsing/proof_tree.h"
#include "frontends/parsing/reasons.h"
#include "frontends/treebanks/tree_edits.h"

namespace ponens {

class Parser::State {
 public:
  State(Grammar grammar, const SourcePointer& schema, const Settings& settings,
        const ParseOptions& options)
      : grammar_(std::move(grammar)),
        deducer_(grammar_.contents(), {schema, settings, options.unknown}),
        warnings_(deducer_.deducer(options.expected).program().warnings),
        reasons_(grammar_.contents(), deducer_, options.unknown),
        restore_(options.restore) {}

  [[nodiscard]] const Warnings& warnings() const { return warnings_; }

  [[nodiscard]] Result parse(const Input& input) const {
    parsing::InputDeducer::Run run(deducer_, input);
    if (run.deduction.answers.empty())
      return parsing::rejected(run.deducer, reasons_.of(input, run));
    Result result = accepted(run);
    for (Derivation& derivation : result.derivations) {
      if (restore_) derivation.tree = treebanks::restored(derivation.tree);
    }
    return result;
  }

 private:
  static Result accepted(parsing::InputDeducer::Run& run) {
    const engine::Answer& goal = run.deduction.answers[0];
    engine::Solution& solution = *run.deduction.solution;
    Result result = parsing::accepted(goal, solution, run.terms);
    if (!parsing::has_best_proof(goal, run.deducer)) return result;

    const engine::Proof proof = best_proof(solution, run.terms, goal.item);
    auto read = parsing::tree_of(proof, run.deducer.program(), run.terms);
    if (read && run.fit(*read, proof)) {
      result.derivations.push_back({std::move(read->tree), result.weight});
    } else {
      result.warnings.push_back(warning(
          {},
          "no tree is shown, since the best proof does not read as one over these words; put "
          "each grammar rule before its children among the premises, or add `tree` clauses"));
    }
    return result;
  }

  Grammar grammar_;
  parsing::InputDeducer deducer_;
  Warnings warnings_;
  parsing::Reasons reasons_;
  bool restore_;
};

Parser::Parser(const Grammar& grammar, const std::optional<Schema>& schema,
               const Settings& settings, const ParseOptions& options)
    : state_(std::make_shared<State>(grammar, schema ? schema->source_ : nullptr, settings,
                                     options)) {}

Result Parser::parse(const Input& input) const { return state_->parse(input); }

const Warnings& Parser::warnings() const { return state_->warnings(); }

}  // namespace ponens
