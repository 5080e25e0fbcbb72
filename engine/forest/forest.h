// All proofs of a set of items, shared: for each item, the steps that derive it.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace ponens::engine {

class Forest {
 public:
  using Node = std::uint32_t;

  // A step's origin is a rule's number or, with this bit, a fact's.
  static constexpr std::uint32_t fact_bit = 1U << 31U;

  // Gathers steps in any order.
  class Builder {
   public:
    void add(Node head, std::uint32_t origin, std::span<const Node> premises) {
      log_.push_back(head);
      log_.push_back(origin);
      for (const Node premise : premises) log_.push_back(premise);
    }
    // With room for the log to grow, and for the forest that it is sorted into.
    [[nodiscard]] std::size_t bytes() const { return 2 * sizeof(Node) * log_.size(); }

   private:
    friend Forest;
    std::vector<std::uint32_t> log_;
  };

  // Heads are numbered from `first` up to `end`. A premise below `first` is another forest's.
  // `arities` has the number of premises of each rule.
  Forest(const Builder& builder, Node first, Node end, std::vector<std::uint32_t> arities);

  [[nodiscard]] Node first() const { return first_; }
  [[nodiscard]] Node end() const { return first_ + static_cast<Node>(starts_.size() - 1); }

  // Calls `visit(origin, premises)` for each step, in the order in which they were added.
  template <class Visit>
  void for_each_step(Node head, Visit&& visit) const {
    const std::uint32_t* const stop = words_.data() + starts_[head - first_ + 1];
    for (const std::uint32_t* word = words_.data() + starts_[head - first_]; word != stop;) {
      const std::span<const Node> premises(word + 1, arity(*word));
      visit(*word, premises);
      word += 1 + premises.size();
    }
  }

 private:
  [[nodiscard]] std::uint32_t arity(std::uint32_t origin) const {
    return origin >= fact_bit ? 0 : arities_[origin];
  }

  Node first_;
  std::vector<std::uint32_t> arities_;
  std::vector<std::size_t> starts_;
  std::vector<std::uint32_t> words_;
};

}  // namespace ponens::engine
