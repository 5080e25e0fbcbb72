// Turns a sentence into the facts that schemas/sentence.schema declares, and checks words on them.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "engine/language/program.h"

namespace ponens::parsing {

class SentenceFacts {
 public:
  // It gives only those of the four predicates that the program declares as inputs.
  explicit SentenceFacts(const engine::Program& program);

  [[nodiscard]] bool reads_words() const { return word_.has_value(); }

  [[nodiscard]] std::vector<engine::Fact> of(std::span<const engine::Term> words,
                                             engine::TermStore& terms) const;
  // Facts that stand for all sentences over the strings that the store has.
  [[nodiscard]] std::vector<engine::Fact> examples(engine::TermStore& terms) const;

  // Whether the words lead from an initial position to a final one.
  [[nodiscard]] bool spell(std::span<const engine::Fact> facts, std::span<const engine::Term> words,
                           const engine::TermStore& terms) const;

 private:
  struct Input {
    engine::PredicateId predicate;
    engine::Term name;
  };
  static void add(const std::optional<Input>& input, std::initializer_list<engine::Term> arguments,
                  engine::TermStore& terms, std::vector<engine::Fact>& facts);

  std::optional<Input> initial_;
  std::optional<Input> word_;
  std::optional<Input> final_;
  std::optional<Input> position_;
};

}  // namespace ponens::parsing
