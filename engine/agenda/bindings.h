// The values of one rule's variables, and what patterns mean under them.
#pragma once

#include <span>
#include <vector>

#include "engine/language/syntax.h"

namespace ponens::engine {

class Bindings {
 public:
  Bindings(TermStore& terms, std::size_t variable_count)
      : terms_(terms), values_(variable_count, no_term) {}

  [[nodiscard]] TermStore& terms() const { return terms_; }
  [[nodiscard]] Term operator[](VariableId variable) const { return values_[variable]; }
  void set(VariableId variable, Term value) { values_[variable] = value; }
  void unset(std::span<const VariableId> variables) {
    for (const VariableId variable : variables) values_[variable] = no_term;
  }
  [[nodiscard]] bool is_bound(const Pattern& pattern) const;

  // Binds what is unbound, and compares the rest. A failed match may leave variables bound.
  bool match(const Pattern& pattern, Term term) {
    if (pattern.is_variable()) {
      Term& value = values_[pattern.value];
      if (value == no_term) value = term;
      return value == term;
    }
    if (pattern.kind == Pattern::Kind::constant) return pattern.value == term;
    return terms_.functor(term) == pattern.value && match_arguments(pattern.arguments, term);
  }
  bool match_arguments(std::span<const Pattern> patterns, Term term);

  // The term that a bound pattern without arithmetic stands for.
  Term build(const Pattern& pattern) {
    if (pattern.is_variable()) return values_[pattern.value];
    if (pattern.kind == Pattern::Kind::constant) return pattern.value;
    return build(pattern.value, pattern.arguments);
  }
  Term build(Term functor, std::span<const Pattern> arguments);
  // The same, but no_term instead of storing anything new.
  [[nodiscard]] Term find(Term functor, std::span<const Pattern> arguments) const;

  // The condition, if any, that has bound a variable to an integer beyond 64 bits. The rest of a
  // body may still fail, wherever it stands, so that is an error only once all of it holds.
  [[nodiscard]] const Literal* overflow() const { return overflow_; }
  void set_overflow(const Literal* condition) { overflow_ = condition; }

 private:
  TermStore& terms_;
  std::vector<Term> values_;
  const Literal* overflow_ = nullptr;
};

}  // namespace ponens::engine
