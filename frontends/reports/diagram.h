// A tree drawn from the top down, with its words side by side on the last line.
//
//        S
//    ┌───┴──┐
//    NP     VP
//    │      │
//   Mary  sleeps
#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "frontends/reports/shape.h"

namespace ponens::reports {

// Nothing if it needs more than `width` columns.
std::optional<std::string> diagram(const Shape& shape, std::size_t width);

}  // namespace ponens::reports
