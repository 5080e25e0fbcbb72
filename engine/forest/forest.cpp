#include "engine/forest/forest.h"

#include <algorithm>
#include <numeric>

namespace ponens::engine {

Forest::Forest(const Builder& builder, Node first, Node end, std::vector<std::uint32_t> arities)
    : first_(first), arities_(std::move(arities)), starts_(end - first + 1) {
  const std::vector<std::uint32_t>& log = builder.log_;
  for (std::size_t at = 0; at < log.size(); at += 2 + arity(log[at + 1])) {
    starts_[log[at] - first + 1] += 1 + arity(log[at + 1]);
  }
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  words_.resize(starts_.back());
  std::vector<std::size_t> next = starts_;
  for (std::size_t at = 0; at < log.size();) {
    std::size_t& place = next[log[at] - first];
    const std::size_t stop = at + 2 + arity(log[at + 1]);
    for (++at; at < stop; ++at) words_[place++] = log[at];
  }
}

}  // namespace ponens::engine
