// Finds the name that a misspelt one was meant to be.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace ponens {

// The candidate that is fewest slips of the hand away, if it is close enough to suggest.
std::optional<std::string> near_name(std::string_view name,
                                     std::span<const std::string> candidates);

}  // namespace ponens
