#include "engine/terms/term_store.h"

#include <array>

#include "engine/base/error.h"

namespace ponens::engine {
namespace {

std::uint32_t hash_of(Term functor, std::span<const Term> arguments) {
  std::uint64_t hash = mix(1, functor);
  for (const Term argument : arguments) hash = mix(hash, argument);
  return static_cast<std::uint32_t>(hash >> 20U);
}

}  // namespace

TermStore::TermStore() {
  // Neither is in the map of atoms, so that no quoted atom can pass for them.
  texts_ = {"[]", "[|]"};
  append(TermKind::empty, 0);
  append(TermKind::atom, 1);
}

bool TermStore::Equal::operator()(const Stored& stored, const Sought& sought) const {
  if (stored.hash != sought.hash) return false;
  const Term* words = sought.store->words(stored.term);
  if (words[0] >> kind_bits != sought.arguments.size() || words[1] != sought.functor) return false;
  for (std::size_t index = 0; index < sought.arguments.size(); ++index) {
    if (words[index + 2] != sought.arguments[index]) return false;
  }
  return true;
}

Term TermStore::append(TermKind kind, Term head, std::span<const Term> arguments) {
  const Term term = size();
  if (term == no_term) throw Error("there are more than two billion different terms");
  starts_.push_back(words_.size());
  words_.push_back(static_cast<Term>(arguments.size() << kind_bits) | static_cast<Term>(kind));
  words_.push_back(head);
  for (const Term argument : arguments) words_.push_back(argument);
  return term;
}

Term TermStore::integer(std::int64_t value) {
  if (value >= -small_bound && value < small_bound) {
    return static_cast<Term>(value + small_bound) + no_term + 1;
  }
  for (const TermStore* store = this; store != nullptr; store = store->below_) {
    const auto found = store->integers_.find(value);
    if (found != store->integers_.end()) return found->second;
  }
  values_.push_back(value);
  return integers_[value] = append(TermKind::integer, static_cast<Term>(values_.size() - 1));
}

std::int64_t TermStore::value(Term integer) const {
  if (is_small(integer)) return std::int64_t{integer - no_term - 1} - small_bound;
  return owner(integer).values_[words(integer)[1]];
}

std::string_view TermStore::text(Term atom_or_string) const {
  return owner(atom_or_string).texts_[words(atom_or_string)[1]];
}

Term TermStore::find_text(TermKind kind, std::string_view text) const {
  for (const TermStore* store = this; store != nullptr; store = store->below_) {
    const auto& known = kind == TermKind::atom ? store->atoms_ : store->strings_;
    if (const auto found = known.find(text); found != known.end()) return found->second;
  }
  return no_term;
}

Term TermStore::intern_text(TermKind kind, std::string_view text) {
  if (const Term known = find_text(kind, text); known != no_term) return known;
  const Term term = append(kind, static_cast<Term>(texts_.size()));
  (kind == TermKind::atom ? atoms_ : strings_).emplace(texts_.emplace_back(text), term);
  return term;
}

Term TermStore::find(Sought sought) const {
  for (const TermStore* store = this; store != nullptr; store = store->below_) {
    const auto found = store->compounds_.find(sought);
    if (found != store->compounds_.end()) return found->term;
  }
  return no_term;
}

Term TermStore::find_compound(Term functor, std::span<const Term> arguments) const {
  if (arguments.empty()) return functor;
  return find({hash_of(functor, arguments), functor, arguments, this});
}

Term TermStore::compound(Term functor, std::span<const Term> arguments) {
  if (arguments.empty()) return functor;
  const std::uint32_t hash = hash_of(functor, arguments);
  if (const Term known = find({hash, functor, arguments, this}); known != no_term) return known;
  const Term term = append(TermKind::compound, functor, arguments);
  compounds_.insert(Stored{hash, term});
  return term;
}

Term TermStore::list(std::span<const Term> elements, Term rest) {
  for (std::size_t index = elements.size(); index-- > 0;) {
    rest = compound(list_functor, std::array{elements[index], rest});
  }
  return rest;
}

bool TermStore::elements(Term list, std::vector<Term>& out) const {
  for (; is_pair(list); list = arguments(list)[1]) out.push_back(arguments(list)[0]);
  return list == empty_list;
}

}  // namespace ponens::engine
