// The strongly connected components of a graph that is stored whole.
#pragma once

#include <cstdint>
#include <span>
#include <utility>
#include <vector>

namespace ponens::engine {

using Arc = std::pair<std::uint32_t, std::uint32_t>;

// Numbers each node's component, so that no arc leads to a higher number.
std::vector<std::size_t> components(std::size_t node_count, std::span<const Arc> arcs);

}  // namespace ponens::engine
