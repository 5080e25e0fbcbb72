// Turns any input into a deduction. Each form of input has a program of its own, which is compiled
// when the first such input comes, so that no form pays for another's rules.
#pragma once

#include <array>
#include <memory>
#include <mutex>
#include <string>

#include "engine/deduction/deducer.h"
#include "frontends/api/input.h"
#include "frontends/parsing/loaded_grammar.h"
#include "frontends/parsing/proof_tree.h"
#include "frontends/parsing/vocabulary.h"

namespace ponens::parsing {

// Any number of threads may use it at once.
class InputDeducer {
  struct Compiled;

 public:
  struct Options {
    SourcePointer schema;  // If null, the default one for the grammar and each input.
    Settings settings;
    std::optional<std::string> unknown;  // It stands in for the words that the grammar lacks.
    SourcePointer query;                 // If null, `goal`.
  };

  // One input's deduction, with all that it needs to stay valid, but for the input and the owner.
  class Run {
    const Input& input_;
    const Compiled& compiled_;

   public:
    Run(const InputDeducer& owner, const Input& input);

    // Whether a proof's tree is one of this input. If so, its leaves become the words as written.
    bool fit(ProofTree& read, const engine::Proof& proof) const;

    // For inputs of one kind, the facts of its program are the same and in the same order.
    const engine::Deducer& deducer;
    engine::TermStore terms;
    // As the grammar sees them. For a lattice, one for each arc, and no_term for an empty one.
    std::vector<engine::Term> words;
    std::vector<engine::Fact> facts;
    engine::Deduction deduction;

   private:
    [[nodiscard]] std::optional<std::vector<std::string>> path_of(const ProofTree& read,
                                                                  const engine::Proof& proof) const;
  };

  // The grammar must outlive it.
  InputDeducer(const LoadedGrammar& grammar, Options options);
  InputDeducer(const InputDeducer&) = delete;
  InputDeducer& operator=(const InputDeducer&) = delete;
  ~InputDeducer();

  // These compile the schema for a kind of input, and throw if it cannot take that kind.
  [[nodiscard]] const engine::Deducer& deducer(Input::Kind kind) const;
  [[nodiscard]] const Vocabulary& vocabulary(Input::Kind kind) const;

 private:
  enum class Form : std::uint8_t { words, empty_arcs, nodes };

  static Form form_of(Input::Kind kind) {
    return kind == Input::Kind::tree ? Form::nodes : Form::words;
  }
  static Form form_of(const Input& input);
  [[nodiscard]] const Compiled& compiled(Form form) const;

  const LoadedGrammar& grammar_;
  Options options_;
  mutable std::array<std::mutex, 3> compiling_;  // Both by form.
  mutable std::array<std::unique_ptr<const Compiled>, 3> compiled_;
};

}  // namespace ponens::parsing
