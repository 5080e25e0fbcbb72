#include "frontends/reports/brackets.h"

#include <cstdint>
#include <string_view>
#include <vector>

namespace ponens::reports {
namespace {

bool is_delimiter(char byte) {
  return byte == '(' || byte == ')' || byte == ' ' || (byte >= '\t' && byte <= '\r');
}

void append_label(std::string_view label, std::string& text) {
  for (std::size_t index = 0; index < label.size(); ++index) {
    const char byte = label[index];
    const char next = index + 1 < label.size() ? label[index + 1] : ' ';
    if (is_delimiter(byte) || (byte == '\\' && (next == '\\' || is_delimiter(next)))) text += '\\';
    text += byte;
  }
}

}  // namespace

std::string brackets(const Tree& tree) {
  std::string text;
  std::vector<std::uint32_t> children_left;  // For each open bracket.
  for (const Tree::Node& node : tree.nodes) {
    if (!children_left.empty()) {
      --children_left.back();
      text += ' ';
    }
    if (!node.leaf) {
      text += '(';
      children_left.push_back(node.children);
    }
    append_label(node.label, text);
    for (; !children_left.empty() && children_left.back() == 0; children_left.pop_back()) {
      text += ')';
    }
  }
  return text;
}

}  // namespace ponens::reports
