#include "frontends/parsing/sentence_deducer.h"

#include "frontends/parsing/library.h"

namespace ponens::parsing {

SentenceDeducer::SentenceDeducer(Assembly assembly, const Settings& settings)
    : sentence_facts_(assembly.program) {
  const Location schema = assembly.query.head.location;
  const std::vector<engine::Fact> examples = sentence_facts_.examples(*assembly.program.terms);
  deducer_ = std::make_unique<engine::Deducer>(
      std::move(assembly.program), std::move(assembly.query), library(), settings, examples);
  if (!sentence_facts_.reads_words()) {
    throw Error(schema, "this schema reads no sentence; add `include sentence.`, or use `run`");
  }
}

SentenceDeducer::Run::Run(const SentenceDeducer& owner, std::span<const std::string> sentence)
    : terms(owner.deducer_->program().terms.get()) {
  for (const std::string& word : sentence) words.push_back(terms.string(word));
  facts = owner.sentence_facts_.of(words, terms);
  deduction = owner.deducer_->deduce(terms, facts);
}

}  // namespace ponens::parsing
