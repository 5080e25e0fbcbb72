#include "frontends/api/trainer.h"

#include "frontends/api/contents.h"
#include "frontends/grammar/repeats.h"
#include "frontends/training/expectation.h"
#include "frontends/training/maximization.h"

namespace ponens {

Trainer::Trainer(const Grammar& grammar, std::optional<Schema> schema, Settings settings,
                 std::optional<std::string> unknown)
    : grammar_(Grammar::Contents::of(training::with_starting_weights(
          grammar::merge_repeats(grammar.contents().rules_for("train"))))),
      schema_(std::move(schema)),
      settings_(std::move(settings)),
      unknown_(std::move(unknown)) {
  settings_.semiring = "inside";
  settings_.kbest = 0;
  settings_.marginals = true;
}

Trainer::Iteration Trainer::iterate(std::span<const Input> corpus,
                                    const std::function<void()>& parsed) {
  if (corpus.empty()) throw Error("there is nothing to train on; give at least one input");
  const grammar::RuleSet& rules = *grammar_.contents().rules;
  training::Expectation expectation;
  {
    const parsing::InputDeducer deducer(
        grammar_.contents(), {schema_ ? schema_->source_ : nullptr, settings_, unknown_});
    // A fault of the schema or the grammar must not be blamed on the first input.
    std::ignore = deducer.deducer(corpus[0].kind());
    expectation = training::expect(rules, deducer, corpus, parsed);
  }
  if (expectation.rejected.size() == corpus.size()) {
    throw Error("no input has a parse, so there is nothing to train on; `parse` says why");
  }
  grammar_ = Grammar::Contents::of(training::maximize(rules, expectation.uses));
  return {expectation.log_likelihood, std::move(expectation.rejected)};
}

}  // namespace ponens
