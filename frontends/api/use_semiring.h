// Runs ponens in a semiring of one's own. This header compiles the solvers for it, which takes a
// while, so include it in one file only.
#pragma once

#include <memory>

#include "engine/deduction/typed_evaluator.h"
#include "frontends/api/ponens.h"
#include "semirings/semiring.h"

namespace ponens {

template <semirings::Semiring S>
void use_semiring(Settings& settings) {
  settings.semiring = S::name;
  settings.evaluator = std::make_shared<engine::TypedEvaluator<S>>();
}

}  // namespace ponens
