// The evaluators of the semirings that can be chosen by name.
#pragma once

#include <memory>

#include "engine/deduction/evaluator.h"

namespace ponens::engine {

// Each is slow to compile, so the build gives it a file of its own, from builtin_evaluator.cpp.in.
template <semirings::Semiring S>
std::unique_ptr<Evaluator> builtin_evaluator();

}  // namespace ponens::engine
