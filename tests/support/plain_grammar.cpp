#include "tests/support/plain_grammar.h"

#include <set>
#include "fmt/ranges.h"

namespace ponens::tests {

PlainGrammar::PlainGrammar(Random& random, bool binary) {
  const std::string nonterminals = binary ? "ABCDE" : "ABC";
  const std::string symbols = binary ? nonterminals : "ABCab";
  std::set<std::pair<char, std::string>> chosen{{'A', "a"}, {'B', "b"}};
  for (int count = binary ? 45 : 8; count > 0; --count) {
    std::string right;
    for (int length = binary ? 1 + random.percent(85) : random.below(4); length > 0; --length) {
      right += symbols[random.below(symbols.size())];
    }
    chosen.emplace(nonterminals[random.below(nonterminals.size())], right);
  }
  for (const auto& [left, right] : chosen)
    rules.push_back({left, right, random.pick<double>({0.1, 0.2, 0.25, 0.4})});
}

std::string PlainGrammar::text() const {
  std::string text;
  for (const Rule& rule : rules) {
    text += fmt::format("{} ->", rule.left);
    for (const char symbol : rule.right)
      text += symbol < 'a' ? fmt::format(" {}", symbol) : fmt::format(" '{}'", symbol);
    text += fmt::format(" [{}]\n", rule.weight);
  }
  return text;
}

std::string PlainGrammar::item_of(const Rule& rule) {
  Words symbols;
  for (const char symbol : rule.right)
    symbols.push_back(fmt::format("{0}{1}{0}", symbol < 'a' ? '\'' : '"', symbol));
  return fmt::format("rule('{}', [{}])", rule.left, fmt::join(symbols, ", "));
}

Words PlainGrammar::sentence(Random& random, int longest) {
  Words words(random.between(1, longest));
  for (std::string& word : words) word = random.percent(50) ? "a" : "b";
  return words;
}

}  // namespace ponens::tests
