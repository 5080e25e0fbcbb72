// The semirings that can be chosen by name.
#pragma once

#include "semirings/boolean.h"
#include "semirings/count.h"
#include "semirings/inside.h"
#include "semirings/viterbi.h"

namespace ponens::semirings {

template <class Visit>
void for_each_semiring(Visit visit) {
  visit.template operator()<Viterbi>();
  visit.template operator()<Inside>();
  visit.template operator()<Count>();
  visit.template operator()<Boolean>();
}

}  // namespace ponens::semirings
