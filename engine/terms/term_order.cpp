#include "engine/terms/term_order.h"

#include <algorithm>

namespace ponens::engine {

std::strong_ordering compare(const TermStore& terms, Term left, Term right) {
  // Equal terms are the same integer, so the first arguments that differ decide alone.
  while (left != right) {
    const TermKind kind = terms.kind(left);
    if (kind != terms.kind(right)) return kind <=> terms.kind(right);
    if (kind == TermKind::integer) return terms.value(left) <=> terms.value(right);
    if (terms.functor(left) != terms.functor(right)) {
      const auto by_text = terms.text(terms.functor(left)) <=> terms.text(terms.functor(right));
      return std::is_neq(by_text) ? by_text : terms.functor(left) <=> terms.functor(right);
    }
    const auto first = terms.arguments(left);
    const auto second = terms.arguments(right);
    if (first.size() != second.size()) return first.size() <=> second.size();
    const auto differing = std::mismatch(first.begin(), first.end(), second.begin());
    left = *differing.first;
    right = *differing.second;
  }
  return std::strong_ordering::equal;
}

}  // namespace ponens::engine
