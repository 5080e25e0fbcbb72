#include "frontends/formats/tiburon_writer.h"

#include <algorithm>
#include <string_view>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "absl/strings/ascii.h"
#include "frontends/formats/escapes.h"
#include "frontends/formats/scanner.h"
#include "frontends/text/unicode.h"

namespace ponens::formats {
namespace {

bool is_quotable(std::string_view text) {
  return text == "\"" || text.find_first_of("\"\n") == nowhere;
}

bool is_bare_state(std::string_view name) {
  return name.find_first_of("()\"%#@\\") == nowhere && !text::has_space(name) &&
         find_arrow(name) == nowhere && name != grammar::empty_label &&
         !name.starts_with(text::byte_order_mark);
}

// Quotes are part of a state's name.
bool is_quoted_state(std::string_view name) {
  return name.size() > 2 && name.starts_with('"') && name.ends_with('"') &&
         is_quotable(name.substr(1, name.size() - 2)) && find_arrow(name) == nowhere;
}

// Tiburon gives most punctuation a meaning, so only these go without quotes.
bool is_bare_word(std::string_view word) {
  const auto is_plain = [](char byte) {
    return absl::ascii_isalnum(byte) || !absl::ascii_isascii(byte) || byte == '_' || byte == '-';
  };
  return is_bare_state(word) && std::ranges::all_of(word, is_plain) &&
         !starts_with_curly_quote(word);
}

class Writer {
 public:
  explicit Writer(const grammar::RuleSet& grammar)
      : grammar_(grammar), of_trees_(grammar.kind == grammar::Kind::regular_tree) {
    for (const grammar::Rule& rule : grammar.rules) defined_.insert(rule.left);
  }

  std::string write() && {
    text_ = state_text(grammar_.start, of_trees_) + '\n';
    for (const grammar::Rule& rule : grammar_.rules) {
      text_ += state_text(rule.left) + " -> ";
      write_right_side(rule.right);
      text_ += tiburon::weight_and_tie_text(rule.weight, rule.tie) + '\n';
    }
    return std::move(text_);
  }

 private:
  // Unless its place shows that it is a state, one without rules would be read as a word.
  [[nodiscard]] std::string state_text(const std::string& name, bool place_shows = false) const {
    return place_shows || defined_.contains(name) ? tiburon::state_text(name) : escaped(name, true);
  }

  [[nodiscard]] std::string label_text(const grammar::Symbol& symbol) const {
    const std::string& name = symbol.name;
    const auto is_state = [&](const std::string& spelling) {
      return symbol.children == 0 && defined_.contains(spelling);
    };
    if (of_trees_ && name == grammar::empty_label) return name;
    const std::string spelling =
        tiburon::label_text(name, name == grammar::empty_label || is_state(name));
    return is_state(spelling) ? escaped(name, false) : spelling;
  }

  void write_right_side(const std::vector<grammar::Symbol>& right) {
    if (right.empty()) text_ += grammar::empty_label;
    tiburon::TreeWriter trees(text_);
    for (const grammar::Symbol& symbol : right) {
      trees.add(symbol.nonterminal ? state_text(symbol.name) : label_text(symbol), symbol.children);
    }
  }

  const grammar::RuleSet& grammar_;
  bool of_trees_;
  absl::flat_hash_set<std::string_view> defined_;
  std::string text_;
};

}  // namespace

std::string write_tiburon(const grammar::RuleSet& grammar) { return Writer(grammar).write(); }

namespace tiburon {

std::string state_text(const std::string& name, std::string_view marks) {
  const bool legal = is_bare_state(name) || is_quoted_state(name);
  return legal && name.find_first_of(marks) == nowhere ? name : escaped(name, true);
}

std::string label_text(const std::string& name, bool reserved) {
  if (!reserved && (name == grammar::empty_label || is_bare_word(name))) return name;
  return is_quotable(name) ? '"' + name + '"' : escaped(name, false);
}

std::string weight_and_tie_text(const std::optional<semirings::Number>& weight,
                                const std::optional<std::int64_t>& tie) {
  return (weight ? " # " + weight->text() : "") + (tie ? " @ " + std::to_string(*tie) : "");
}

void TreeWriter::add(std::string_view spelling, std::uint32_t children) {
  if (!first_) text_ += ' ';
  if (!children_left_.empty()) --children_left_.back();
  text_ += spelling;
  first_ = children > 0;
  if (first_) {
    text_ += '(';
    children_left_.push_back(children);
  }
  for (; !children_left_.empty() && children_left_.back() == 0; children_left_.pop_back()) {
    text_ += ')';
  }
}

}  // namespace tiburon

}  // namespace ponens::formats
