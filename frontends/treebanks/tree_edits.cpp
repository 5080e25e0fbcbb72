#include "frontends/treebanks/tree_edits.h"

#include <algorithm>
#include <cstddef>
#include <vector>

#include "frontends/grammar/rule_set.h"
#include "frontends/transforms/binarize.h"

namespace ponens::treebanks {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

// The root's is 0.
std::vector<std::size_t> parents_of(const Tree& tree) {
  std::vector<std::size_t> parents;
  parents.reserve(tree.nodes.size());
  std::vector<std::size_t> places{0};  // A node stands here once for each child that is to come.
  for (const Tree::Node& node : tree.nodes) {
    parents.push_back(places.back());
    places.pop_back();
    places.insert(places.end(), node.children, parents.size() - 1);
  }
  return parents;
}

// The children of a node that is not kept move up to its place.
Tree only(const std::vector<bool>& kept, const Tree& tree) {
  const std::vector<std::size_t> parents = parents_of(tree);
  std::vector<std::size_t> new_places(tree.nodes.size());  // Of each node, or of its heir.
  Tree result;
  for (std::size_t index = 0; index < tree.nodes.size(); ++index) {
    const std::size_t parent = new_places[parents[index]];
    new_places[index] = kept[index] ? result.nodes.size() : parent;
    if (!kept[index]) continue;
    if (index > 0) ++result.nodes[parent].children;
    result.nodes.emplace_back(tree.nodes[index]).children = 0;
  }
  return result;
}

bool is_auxiliary(std::string_view label) {
  const std::size_t open = label.find('<', 1);
  // NLTK writes a parent as NP^<S>.
  const bool names_parent = open != nowhere && open > 1 && label[open - 1] == '^';
  return label == transforms::join_label ||
         (open != nowhere && label.ends_with('>') && !names_parent);
}

}  // namespace

Tree without_function_tags(Tree tree) {
  for (Tree::Node& node : tree.nodes) {
    if (node.leaf || node.label.starts_with('-')) continue;
    node.label.resize(std::min(node.label.size(), node.label.find_first_of("-=", 1)));
  }
  return tree;
}

Tree without_empty_elements(const Tree& tree) {
  const std::vector<std::size_t> parents = parents_of(tree);
  std::vector<bool> silent(tree.nodes.size());
  for (std::size_t index = 0; index < tree.nodes.size(); ++index) {
    const Tree::Node& node = tree.nodes[index];
    silent[index] =
        silent[parents[index]] || node.label == (node.leaf ? grammar::empty_label : "-NONE-");
  }
  std::vector<bool> has_words(tree.nodes.size());
  for (std::size_t index = tree.nodes.size(); index-- > 0;) {
    if (tree.nodes[index].leaf) has_words[index] = !silent[index];
    if (has_words[index]) has_words[parents[index]] = true;
  }
  return only(has_words, tree);
}

Tree with_parents(Tree tree) {
  const std::vector<std::size_t> parents = parents_of(tree);
  std::vector<bool> has_phrases(tree.nodes.size());
  // Backwards, so that a parent still has its own label when its children take it.
  for (std::size_t index = tree.nodes.size(); index-- > 1;) {
    Tree::Node& node = tree.nodes[index];
    if (node.leaf) continue;
    has_phrases[parents[index]] = true;
    if (has_phrases[index] || node.children != 1) {
      node.label += '^' + tree.nodes[parents[index]].label;
    }
  }
  return tree;
}

std::string_view without_parent(std::string_view label) {
  return label.substr(0, label.find('^', 1));
}

Tree restored(const Tree& tree) {
  std::vector<bool> kept;
  kept.reserve(tree.nodes.size());
  for (const Tree::Node& node : tree.nodes) {
    kept.push_back(kept.empty() || node.leaf || !is_auxiliary(node.label));
  }
  Tree result = only(kept, tree);
  for (Tree::Node& node : result.nodes) {
    if (!node.leaf) node.label.resize(without_parent(node.label).size());
  }
  return result;
}

}  // namespace ponens::treebanks
