// The faults of a program that show without running it.
#pragma once

#include "engine/language/program.h"
#include "engine/language/reader.h"

namespace ponens::engine {

// Throws for the first of: a slip in arity, a variable that nothing can bind, negation through
// recursion, an item that nothing can produce, and a `reject` that depends on the input.
void check(const Program& program, const Literal& query, const Library& library);

// For each predicate, whether it is an input or is derived from one.
std::vector<bool> input_dependent(const Program& program);

}  // namespace ponens::engine
