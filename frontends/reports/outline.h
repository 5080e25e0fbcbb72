// A tree as an indented list, which stays narrow however long the sentence is.
//
//   S
//   ├─ NP  Mary
//   └─ VP  sleeps
#pragma once

#include <string>

#include "frontends/reports/shape.h"

namespace ponens::reports {

// Its size is the number of nodes times their depth.
std::string outline(const Shape& shape);

}  // namespace ponens::reports
