#include "frontends/reports/outline.h"

#include <vector>

namespace ponens::reports {

std::string outline(const Shape& shape) {
  std::string text;
  std::vector<std::size_t> children_left;  // For each ancestor.
  for (std::size_t index = 0; index < shape.size(); ++index) {
    if (!children_left.empty()) {
      for (std::size_t level = 0; level + 1 < children_left.size(); ++level) {
        text += children_left[level] > 0 ? "│  " : "   ";
      }
      text += --children_left.back() > 0 ? "├─ " : "└─ ";
    }
    const ShapeNode& node = shape[index];
    text += node.label;
    if (node.height == 1 && node.children.size() == 1) {
      text.append("  ").append(shape[++index].label);  // A word shares the line of its tag.
    } else {
      children_left.push_back(node.children.size());
    }
    text += '\n';
    while (!children_left.empty() && children_left.back() == 0) children_left.pop_back();
  }
  return text;
}

}  // namespace ponens::reports
