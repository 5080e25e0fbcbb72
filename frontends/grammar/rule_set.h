// The one model of a context-free or regular tree grammar, which every such reader produces.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "engine/base/source.h"
#include "semirings/number.h"

namespace ponens::grammar {

enum class Kind { context_free, regular_tree };

// The label of a tree grammar's leaf that stands for no word.
inline constexpr const char* empty_label = "*e*";

// One symbol of a right side. Only a tree grammar's labels have children.
struct Symbol {
  std::string name;
  bool nonterminal = false;  // In a tree grammar: a state.
  std::uint32_t children = 0;

  friend bool operator==(const Symbol&, const Symbol&) = default;
  template <class Hash>
  friend Hash AbslHashValue(Hash hash, const Symbol& symbol) {
    return Hash::combine(std::move(hash), symbol.name, symbol.nonterminal, symbol.children);
  }
};

inline bool is_word(const Symbol& symbol, Kind kind) {
  return !symbol.nonterminal && symbol.children == 0 &&
         (kind == Kind::context_free || symbol.name != empty_label);
}

struct Rule {
  std::string left;
  // A context-free rule's symbols, or a tree grammar rule's one tree in preorder.
  std::vector<Symbol> right;
  std::optional<semirings::Number> weight;
  Location location;                // Nowhere, if an operation made the rule.
  std::optional<std::int64_t> tie;  // Rules with the same tie share their weight in training.

  [[nodiscard]] bool is_chain() const { return right.size() == 1 && right[0].nonterminal; }
  [[nodiscard]] bool weighs_zero() const { return weight && weight->is_zero(); }
};

// Rules are in the order of the file. One that is written twice stands here twice. There may be
// none.
struct RuleSet {
  Kind kind = Kind::context_free;
  std::string start;
  Location start_location;
  std::vector<Rule> rules;
};

}  // namespace ponens::grammar
