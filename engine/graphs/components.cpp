#include "engine/graphs/components.h"

#include <numeric>

#include "engine/graphs/component_walk.h"

namespace ponens::engine {

std::vector<std::size_t> components(std::size_t node_count, std::span<const Arc> arcs) {
  using Node = ComponentWalk::Node;
  std::vector<std::size_t> starts(node_count + 1);
  for (const Arc& arc : arcs) ++starts[arc.first];
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  std::vector<Node> targets(arcs.size());
  for (std::size_t arc = arcs.size(); arc-- > 0;)
    targets[--starts[arcs[arc].first]] = arcs[arc].second;

  std::vector<std::size_t> component(node_count);
  std::size_t count = 0;
  const auto successors = [&](Node node, std::vector<Node>& out) {
    out.insert(out.end(), targets.data() + starts[node], targets.data() + starts[node + 1]);
  };
  const auto number = [&](std::span<const Node> members) {
    for (const Node member : members) component[member] = count;
    ++count;
    return true;
  };
  ComponentWalk walk;
  for (Node node = 0; node < node_count; ++node) walk.from(node, successors, number);
  return component;
}

}  // namespace ponens::engine
