#include "frontends/verification/small_grammar.h"

#include <algorithm>
#include <map>

#include "absl/algorithm/container.h"

namespace ponens::verification {

const SmallRule* SmallGrammar::find(char left, std::string_view right) const {
  const auto found = absl::c_find_if(
      rules, [&](const SmallRule& rule) { return rule.left == left && rule.right == right; });
  return found == rules.end() ? nullptr : &*found;
}

bool SmallGrammar::is_valid() const {
  std::map<char, int> totals;
  for (const SmallRule& rule : rules) {
    totals[rule.left] += rule.tenths;
    if (totals[rule.left] >= 10 || find(rule.left, rule.right) != &rule) return false;
  }
  return totals.contains(nonterminals[0]);
}

std::string SmallGrammar::text() const {
  std::string text;
  for (const char left : nonterminals) {
    for (const SmallRule& rule : rules) {
      if (rule.left != left) continue;
      text += std::string{left} + " ->";
      for (const char symbol : rule.right) {
        text +=
            is_terminal(symbol) ? std::string{' ', '\'', symbol, '\''} : std::string{' ', symbol};
      }
      text += " [0." + std::to_string(rule.tenths) + "]\n";
    }
  }
  return text;
}

std::vector<std::string> all_sentences(std::size_t longest) {
  std::vector<std::string> all(1);
  for (std::size_t index = 0; all[index].size() < longest; ++index) {
    for (const char word : terminals) all.push_back(all[index] + word);
  }
  std::rotate(all.begin(), all.begin() + 1, all.end());
  return all;
}

std::vector<std::string> words_of(std::string_view sentence) {
  std::vector<std::string> words;
  for (const char word : sentence) words.emplace_back(1, word);
  return words;
}

}  // namespace ponens::verification
