// Tarjan's algorithm for graphs whose arcs are too many to store, or are not all needed.
//
// It asks for each node's successors once, when it gets there, and hands over each component as
// soon as it is complete.
#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include "engine/base/allowance.h"

namespace ponens::engine {

class ComponentWalk {
 public:
  using Node = std::uint32_t;

  // Visits the components below `root` that earlier calls did not, each after all that it leads
  // to. `successors(node, out)` appends to `out`. `visit(nodes)` returns false to stop for good.
  template <class Successors, class Visit>
  void from(Node root, Successors&& successors, Visit&& visit) {
    if (number(root) == unseen) enter(root, successors);
    while (!path_.empty()) {
      Frame& frame = path_.back();
      if (frame.next_arc < arcs_.size()) {
        const Node target = arcs_[frame.next_arc++];
        if (number(target) == unseen) {
          enter(target, successors);
        } else {
          frame.lowest = std::min(frame.lowest, numbers_[target]);
        }
        continue;
      }
      const Frame done = frame;
      path_.pop_back();
      arcs_.resize(done.first_arc);
      if (done.lowest < done.number) {
        path_.back().lowest = std::min(path_.back().lowest, done.lowest);
        continue;
      }
      const std::span<Node> component = std::span(open_).subspan(done.number - 1);
      for (const Node node : component) numbers_[node] = finished;
      if (!visit(component)) return;
      open_.resize(done.number - 1);
    }
  }

 private:
  static constexpr Node unseen = 0;
  static constexpr Node finished = std::numeric_limits<Node>::max();

  struct Frame {
    Node number;  // Its place in `open_`, from 1.
    Node lowest;
    std::size_t first_arc;
    std::size_t next_arc;
  };

  Node number(Node node) {
    if (node >= numbers_.size()) numbers_.resize(std::max<std::size_t>(node + 1, node * 1.5));
    return numbers_[node];
  }

  template <class Successors>
  void enter(Node node, Successors& successors) {
    if (++entered_ % 64 == 0) poll();
    open_.push_back(node);
    numbers_[node] = static_cast<Node>(open_.size());
    path_.push_back({numbers_[node], numbers_[node], arcs_.size(), arcs_.size()});
    successors(node, arcs_);
  }

  std::vector<Node> numbers_;
  std::vector<Node> open_;  // Seen, and in no finished component.
  std::vector<Node> arcs_;  // Of the nodes on the path.
  std::vector<Frame> path_;
  std::size_t entered_ = 0;
};

}  // namespace ponens::engine
