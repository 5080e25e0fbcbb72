#include "frontends/reports/shape.h"

#include <algorithm>

#include "frontends/reports/display.h"

namespace ponens::reports {

Shape shape_of(const Tree& tree) {
  Shape shape;
  std::vector<std::size_t> parents;  // An entry for each child that is still to come.
  const auto add = [&](const std::string& label, std::size_t children) {
    if (!parents.empty()) {
      shape[parents.back()].children.push_back(shape.size());
      parents.pop_back();
    }
    parents.insert(parents.end(), children, shape.size());
    shape.push_back({.label = printable(label)});
  };
  for (const Tree::Node& node : tree.nodes) {
    const bool empty = !node.leaf && node.children == 0;
    add(node.label, empty ? 1 : node.children);
    if (empty) add("ε", 0);
  }
  for (std::size_t node = shape.size(); node-- > 0;) {
    for (const std::size_t child : shape[node].children) {
      shape[node].height = std::max(shape[node].height, shape[child].height + 1);
    }
  }
  return shape;
}

}  // namespace ponens::reports
