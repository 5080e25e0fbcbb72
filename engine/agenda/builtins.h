// The conditions that are not items: comparisons, list operations and tests of kind.
//
// One that is given the wrong kind of term is false. An error would depend on whether a test such
// as `integer(X)` had run first, and the order of a body must not matter.
#pragma once

#include "absl/functional/function_ref.h"
#include "engine/agenda/bindings.h"

namespace ponens::engine {

// Called for each solution. It returns false if it wants no more.
using Continuation = absl::FunctionRef<bool()>;

// Finds each way in which the literal holds, whether or not it is negated, by binding the variables
// `unbound`, which it leaves unbound again. Returns false if `next` did.
bool solve_builtin(const Literal& literal, std::span<const VariableId> unbound, Bindings& bindings,
                   Continuation next);

[[noreturn]] void throw_overflow(const Literal& condition);

// Call when a whole body holds.
inline void check_overflow(const Bindings& bindings) {
  if (bindings.overflow() != nullptr) throw_overflow(*bindings.overflow());
}

}  // namespace ponens::engine
