#include "frontends/formats/nltk_writer.h"

#include <algorithm>
#include <string_view>

#include "absl/container/flat_hash_set.h"
#include "fmt/format.h"
#include "frontends/formats/doubtful_start.h"
#include "frontends/formats/escapes.h"
#include "frontends/formats/nltk.h"
#include "frontends/formats/nltk_names.h"
#include "frontends/text/unicode.h"

namespace ponens::formats {
namespace {

std::string word_text(const std::string& word) {
  if (word.empty()) {
    throw Error("this grammar has an empty word, which would read back as no word; remove it");
  }
  // The reader takes white space in ordinary quotes for a slip.
  if (!text::has_space(word)) {
    if (word.find('\'') == nowhere) return '\'' + word + '\'';
    if (word.find('"') == nowhere) return '"' + word + '"';
  }
  return escaped(word, false);
}

class Names {
 public:
  explicit Names(const grammar::RuleSet& grammar) {
    for (const grammar::Rule& rule : grammar.rules) defined_.insert(rule.left);
  }

  [[nodiscard]] std::string text(const std::string& name) const {
    return is_legal(name) ? name : escaped(name, true);
  }

 private:
  [[nodiscard]] bool is_legal(std::string_view name) const {
    const std::string_view stem = name.substr(0, name.find_last_not_of('\'') + 1);
    return !stem.empty() && stem.find_first_of("'\"[]|\\") == nowhere && !name.starts_with('#') &&
           !name.starts_with('%') && !name.starts_with(text::byte_order_mark) &&
           !text::has_space(name) && find_arrow(name) == nowhere &&
           (!is_doubtful(name) || defined_.contains(name));
  }

  absl::flat_hash_set<std::string_view> defined_;
};

}  // namespace

std::string write_nltk(const grammar::RuleSet& grammar) {
  const Names names(grammar);
  const auto weighted = [](const grammar::Rule& rule) { return rule.weight.has_value(); };
  const bool mixed =
      std::ranges::any_of(grammar.rules, weighted) && !std::ranges::all_of(grammar.rules, weighted);
  std::string text(mixed ? missing_weight_note : "");
  const std::string start = names.text(grammar.start);
  if (grammar.rules.empty() || grammar.rules[0].left != start || likelier_start(grammar)) {
    text += "%start " + start + '\n';
  }
  for (const grammar::Rule& rule : grammar.rules) {
    text += names.text(rule.left) + " ->";
    for (const grammar::Symbol& symbol : rule.right) {
      text += ' ' + (symbol.nonterminal ? names.text(symbol.name) : word_text(symbol.name));
    }
    if (rule.weight) {
      text += fmt::format(" [{}]", rule.weight->text());
    } else if (mixed) {
      text += fmt::format(" [{}]", missing_weight);
    }
    text += '\n';
  }
  return text;
}

}  // namespace ponens::formats
