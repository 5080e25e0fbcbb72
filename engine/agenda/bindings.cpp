#include "engine/agenda/bindings.h"

#include "absl/algorithm/container.h"
#include "absl/container/inlined_vector.h"

namespace ponens::engine {

using Arguments = absl::InlinedVector<Term, 8>;

bool Bindings::is_bound(const Pattern& pattern) const {
  if (pattern.is_variable()) return values_[pattern.value] != no_term;
  return absl::c_all_of(pattern.arguments, [&](const Pattern& part) { return is_bound(part); });
}

bool Bindings::match_arguments(std::span<const Pattern> patterns, Term term) {
  const auto arguments = terms_.arguments(term);
  if (arguments.size() != patterns.size()) return false;
  for (std::size_t index = 0; index < patterns.size(); ++index) {
    if (!match(patterns[index], arguments[index])) return false;
  }
  return true;
}

Term Bindings::build(Term functor, std::span<const Pattern> arguments) {
  Arguments built;
  for (const Pattern& argument : arguments) built.push_back(build(argument));
  return terms_.compound(functor, built);
}

Term Bindings::find(Term functor, std::span<const Pattern> arguments) const {
  Arguments found;
  for (const Pattern& argument : arguments) {
    Term term = argument.is_variable() ? values_[argument.value] : argument.value;
    if (argument.kind == Pattern::Kind::compound) term = find(argument.value, argument.arguments);
    if (term == no_term) return no_term;
    found.push_back(term);
  }
  return terms_.find_compound(functor, found);
}

}  // namespace ponens::engine
