// Says why an input has no parse. The reason is the same whatever the schema and the engine.
#pragma once

#include <mutex>
#include <span>
#include <string>

#include "frontends/grammar/lattice.h"
#include "frontends/parsing/input_deducer.h"

namespace ponens::parsing {

// For words that the grammar lacks. `known` are its words, from which it suggests near ones.
std::string unknown_words_reason(std::span<const std::string> unknown,
                                 std::span<const std::string> known);

// Any number of threads may ask at once.
class Reasons {
 public:
  // `parser` has this grammar and this stand-in for unknown words. Both must outlive the reasons.
  Reasons(const LoadedGrammar& grammar, const InputDeducer& parser,
          const std::optional<std::string>& unknown);

  // For a run of the parser that has no answer.
  [[nodiscard]] std::string of(const Input& input, const InputDeducer::Run& run) const;

 private:
  [[nodiscard]] std::string of_sentence(const Input& sentence) const;
  [[nodiscard]] std::string of_lattice(const grammar::Lattice& lattice) const;
  [[nodiscard]] bool lacks(const std::string& word, Input::Kind kind) const;

  const InputDeducer& parser_;
  bool has_stand_in_;
  InputDeducer dead_ends_;
  // Whether `dead_ends_` can read the grammar, found out for the first sentence that needs it.
  mutable std::once_flag tried_;
  mutable bool finds_dead_ends_ = false;
};

}  // namespace ponens::parsing
