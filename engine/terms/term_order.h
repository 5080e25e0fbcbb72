// The order of terms. It depends on what they are, not on when they were stored, so it can settle
// ties in the same way on every engine and thread.
#pragma once

#include <compare>

#include "engine/terms/term_store.h"

namespace ponens::engine {

// Integers by value, then [], atoms and strings by their bytes, then compounds by functor, arity
// and arguments.
std::strong_ordering compare(const TermStore& terms, Term left, Term right);

struct TermOrder {
  const TermStore& terms;
  bool operator()(Term left, Term right) const { return std::is_lt(compare(terms, left, right)); }
};

}  // namespace ponens::engine
