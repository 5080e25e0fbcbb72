// A deducer whose inputs are sentences.
#pragma once

#include <memory>
#include <span>
#include <string>

#include "engine/deduction/deducer.h"
#include "frontends/parsing/loaded_grammar.h"
#include "frontends/parsing/sentence_facts.h"

namespace ponens::parsing {

class SentenceDeducer {
 public:
  // All that one sentence's deduction needs to stay valid.
  struct Run {
    Run(const SentenceDeducer& owner, std::span<const std::string> sentence);

    engine::TermStore terms;
    std::vector<engine::Term> words;
    std::vector<engine::Fact> facts;
    engine::Deduction deduction;
  };

  SentenceDeducer(Assembly assembly, const Settings& settings);

  [[nodiscard]] const engine::Deducer& deducer() const { return *deducer_; }

 private:
  SentenceFacts sentence_facts_;
  std::unique_ptr<const engine::Deducer> deducer_;
};

}  // namespace ponens::parsing
