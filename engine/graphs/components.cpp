#include "engine/graphs/components.h"

#include "boost/graph/compressed_sparse_row_graph.hpp"
#include "boost/graph/strong_components.hpp"

namespace ponens::engine {

std::vector<std::size_t> components(std::size_t node_count, std::span<const Arc> arcs) {
  std::vector<std::size_t> component(node_count);
  if (node_count == 0) return component;
  const boost::compressed_sparse_row_graph<> graph(boost::edges_are_unsorted_multi_pass,
                                                   arcs.begin(), arcs.end(), node_count);
  boost::strong_components(
      graph, boost::make_iterator_property_map(component.begin(), get(boost::vertex_index, graph)));
  return component;
}

}  // namespace ponens::engine
