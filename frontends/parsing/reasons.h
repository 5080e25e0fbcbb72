// Says why a sentence has no parse. The reason is the same whatever the schema and the engine.
#pragma once

#include <memory>
#include <mutex>
#include <span>
#include <string>

#include "frontends/parsing/sentence_deducer.h"

namespace ponens::parsing {

// For words that the grammar lacks. `known` are its words, from which it suggests near ones.
std::string unknown_words_reason(std::span<const std::string> unknown,
                                 std::span<const std::string> known);

// For a sentence of known words. Any number of threads may ask at once.
class DeadEnds {
 public:
  explicit DeadEnds(const LoadedGrammar& grammar) : grammar_(grammar) {}

  // `parsed` has the words as the grammar saw them, and `shown` as the user wrote them.
  [[nodiscard]] std::string reason(std::span<const std::string> parsed,
                                   std::span<const std::string> shown) const;

 private:
  const LoadedGrammar& grammar_;
  // Made for the first sentence that needs it.
  mutable std::once_flag made_;
  mutable std::unique_ptr<const SentenceDeducer> deducer_;
};

}  // namespace ponens::parsing
