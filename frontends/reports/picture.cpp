#include "frontends/reports/picture.h"

#include <utility>

#include "frontends/reports/brackets.h"
#include "frontends/reports/diagram.h"
#include "frontends/reports/display.h"
#include "frontends/reports/outline.h"
#include "frontends/reports/shape.h"

namespace ponens::reports {
namespace {

constexpr std::size_t most_nodes = 2000;
constexpr std::size_t most_height = 64;

}  // namespace

std::string picture(const Tree& tree, std::size_t width) {
  if (tree.nodes.empty()) return "";
  if (tree.nodes.size() <= most_nodes) {
    const Shape shape = shape_of(tree);
    if (shape.front().height <= most_height) {
      auto drawn = diagram(shape, width);
      return drawn ? std::move(*drawn) : outline(shape);
    }
  }
  return printable(brackets(tree)) + '\n';
}

}  // namespace ponens::reports
