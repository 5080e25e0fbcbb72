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
    const auto fit = [&](parsing::ProofTree& read, const engine::Proof& proof) {
      return run.fit(read, proof);
    };
    Result result =
        parsing::accepted(run.deduction.answers[0], run.deduction, run.deducer, run.terms, fit);
    for (Derivation& derivation : result.derivations) {
      if (restore_) derivation.tree = treebanks::restored(derivation.tree);
    }
    return result;
  }

 private:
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
