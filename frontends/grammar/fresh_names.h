// Names for the nonterminals that an operation adds to a grammar.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "absl/container/flat_hash_map.h"
#include "frontends/grammar/rule_set.h"

namespace ponens::grammar {

class FreshNames {
 public:
  FreshNames() = default;
  // Avoids all of the grammar's nonterminals, with or without rules.
  explicit FreshNames(const RuleSet& grammar);

  void avoid(const std::string& name) { tries_.try_emplace(name, 1); }
  // `stem` and `end` if that is free, and otherwise with a number between them, as in q_2.
  std::string take(const std::string& stem, std::string_view end = "");
  // The same for a state, without the punctuation that Tiburon could not read.
  std::string take_state(std::string_view stem);
  // A nonterminal that is no phrase of its own, such as NP<JJ-NN>. restored() removes these.
  std::string take_auxiliary(const std::string& phrase, const std::string& detail);

 private:
  // For each name in use, the last number that was tried with it.
  absl::flat_hash_map<std::string, std::size_t> tries_;
};

}  // namespace ponens::grammar
