// Recovers a number such as 1 or 2/3 from an estimate of it.
#pragma once

#include "semirings/wide_real.h"

namespace ponens::semirings {

// A fraction of small terms, times a power of ten, within the relative `error` of the estimate,
// which is finite and not zero. If there is none, the estimate itself.
WideReal simple_fraction_near(const WideReal& estimate, double error);

}  // namespace ponens::semirings
