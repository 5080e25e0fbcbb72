// Numbers a grammar's nonterminals, as the unknowns of its equations.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "frontends/grammar/rule_set.h"

namespace ponens::transforms {

class Numbering {
 public:
  static constexpr std::uint32_t start = 0;

  explicit Numbering(const grammar::RuleSet& grammar);

  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(numbers_.size()); }
  [[nodiscard]] std::uint32_t of(const std::string& name) const { return numbers_.at(name); }
  // The indexes of a nonterminal's rules.
  [[nodiscard]] const std::vector<std::size_t>& rules(std::uint32_t left) const {
    return rules_[left];
  }

 private:
  std::uint32_t add(const std::string& name);

  absl::flat_hash_map<std::string, std::uint32_t> numbers_;
  std::vector<std::vector<std::size_t>> rules_;
};

}  // namespace ponens::transforms
