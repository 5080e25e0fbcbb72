#include "frontends/formats/nltk.h"

#include <algorithm>
#include <deque>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/strings/ascii.h"
#include "fmt/format.h"
#include "frontends/formats/doubtful_start.h"
#include "frontends/formats/escapes.h"
#include "frontends/formats/hidden_weight.h"
#include "frontends/formats/nltk_names.h"
#include "frontends/formats/scanner.h"
#include "frontends/text/read.h"
#include "frontends/text/unicode.h"

namespace ponens::formats {
namespace {

std::string_view trimmed(std::string_view text) {
  while (!text.empty() && absl::ascii_isspace(text.front())) text.remove_prefix(1);
  while (!text.empty() && absl::ascii_isspace(text.back())) text.remove_suffix(1);
  return text;
}

// Whether the first line that is not blank is `line`, with whatever white space.
bool opens_with(std::string_view text, std::string_view line) {
  text = trimmed(text);
  return text::split_words(text.substr(0, text.find('\n'))) == text::split_words(line);
}

class NltkReader {
 public:
  NltkReader(const SourcePointer& source, Warnings& warnings)
      : scanner_(source),
        warnings_(warnings),
        hash_is_name_(defines_tag(source, "#")),
        quotes_are_name_(defines_tag(source, "''")),
        marks_missing_weights_(opens_with(source->text(), missing_weight_note)) {}

  grammar::RuleSet read() && {
    const Location beginning = scanner_.location(scanner_.rest());
    grammar_.rules.reserve(scanner_.line_count());
    while (scanner_.next_line()) read_line();
    if (grammar_.rules.empty() && grammar_.start.empty()) {
      throw Error(beginning, "the grammar has no rules; write one such as S -> 'a'");
    }
    if (grammar_.start.empty()) {
      grammar_.start = grammar_.rules.front().left;
      grammar_.start_location = grammar_.rules.front().location;
      warn_of_doubtful_start();
    }
    check_doubtful_names(doubtful_names_, grammar_, scanner_);
    if (!marks_missing_weights_) warn_of_missing_weights();
    return std::move(grammar_);
  }

 private:
  [[nodiscard]] bool at_token(std::string_view token) const {
    return scanner_.rest().starts_with(token) && scanner_.token_end() == token.size();
  }
  [[nodiscard]] bool at_quote() const { return scanner_.at('\'') || scanner_.at('"'); }
  [[nodiscard]] bool at_tag() const {
    return (hash_is_name_ && at_token("#")) || (quotes_are_name_ && at_token("''"));
  }
  [[nodiscard]] bool at_escape() const { return escaped_size(scanner_.rest()) > 0; }
  [[nodiscard]] bool at_escaped_name() const { return at_escape() && scanner_.rest()[1] == '{'; }
  [[noreturn]] void fail(const std::string& message) const {
    scanner_.fail(scanner_.rest(), message);
  }

  const grammar::Symbol& take_escaped() {
    return escaped_.emplace_back(unescaped(scanner_.take(escaped_size(scanner_.rest()))));
  }

  // Also passes a backslash that continues the line.
  void skip_spaces() {
    scanner_.skip_spaces();
    while (scanner_.at('\\')) {
      Scanner ahead = scanner_;
      ahead.take(1);
      ahead.skip_spaces();
      if (!ahead.at_line_end()) return;
      scanner_ = ahead;
      if (scanner_.next_line()) scanner_.skip_spaces();
    }
  }

  void read_line() {
    skip_spaces();
    if (scanner_.at_line_end()) return;
    if (scanner_.at('#') && !(hash_is_name_ && after_tag_and_arrow(scanner_, "#"))) return;
    if (scanner_.at('%')) return read_directive();
    const std::string_view place = scanner_.rest();
    const std::string_view left = read_left_side();
    const std::string_view spelling = place.substr(0, place.size() - scanner_.rest().size());
    skip_spaces();
    scanner_.expect_arrow(spelling, '#');
    read_alternative(left, place);
    while (scanner_.at('|')) {
      scanner_.take(1);
      skip_spaces();
      read_alternative(left, scanner_.rest());
    }
  }

  void read_directive() {
    const std::string_view directive = scanner_.take(1);
    skip_spaces();
    if (scanner_.take(scanner_.token_end()) != "start") {
      scanner_.fail(directive, "the only directive is %start; a comment starts with '#'");
    }
    skip_spaces();
    const std::string_view place = scanner_.rest();
    const std::string_view name = at_escaped_name()
                                      ? std::string_view(take_escaped().name)
                                      : scanner_.take(at_quote() ? 0 : name_size(scanner_, true));
    skip_spaces();
    if (name.empty() || !(scanner_.at_line_end() || scanner_.at('#'))) {
      fail("%start takes one nonterminal, without quotes, as in %start S");
    }
    if (!grammar_.start.empty() && grammar_.start != name) {
      scanner_.fail(place, fmt::format("line {} already made {} the start symbol; keep one %start",
                                       grammar_.start_location.line(), cite(grammar_.start)));
    }
    grammar_.start = name;
    grammar_.start_location = scanner_.location(place);
  }

  std::string_view read_left_side() {
    if (at_escaped_name()) return take_escaped().name;
    if (at_tag()) return scanner_.take(scanner_.token_end());
    if (scanner_.at('|') || (at_quote() && find_arrow(scanner_.rest()) == nowhere)) {
      fail("this line has no left side; to continue a rule, end the line before with a backslash");
    }
    if (at_quote()) fail("a left side is a nonterminal, not a word; remove the quotes");
    // It must be possible to write the same name on a right side.
    const std::size_t size = name_size(scanner_, true);
    if (scanner_.rest().substr(size).starts_with(" ->")) return scanner_.take(size);
    const std::string_view left = scanner_.rest().substr(0, scanner_.left_side_size());
    if (size < left.size() && left.find_first_not_of('\'', size) != nowhere) {
      scanner_.fail(
          left.substr(size),
          left[size] == '['
              ? "a left side takes no brackets; a weight follows the right side, and "
                "feature grammars cannot be read"
              : fmt::format("a nonterminal cannot hold {}; rename it", cite(left.substr(size, 1))));
    }
    return scanner_.take(left.size());
  }

  void read_alternative(std::string_view left, std::string_view place) {
    right_.clear();
    std::optional<semirings::Number> weight;
    bool closed = false;  // NLTK also takes a weight that stands before the symbols.
    for (skip_spaces(); !scanner_.at_line_end() && !scanner_.at('|'); skip_spaces()) {
      if (scanner_.at('#') && !at_tag()) {
        skip_comment(weight.has_value());
      } else if (scanner_.at(']')) {
        fail("this ']' closes nothing; remove it, or write the weight as [0.5]");
      } else if (closed || (weight && scanner_.at('['))) {
        fail(
            "this follows the rule's weight; put '|' between alternatives, and start a comment "
            "with '#'");
      } else if (scanner_.at('[')) {
        weight = read_weight();
        closed = !right_.empty();
      } else if (at_escape()) {
        const grammar::Symbol& symbol = take_escaped();
        right_.emplace_back(symbol.name, symbol.nonterminal);
      } else if (at_tag()) {
        right_.emplace_back(scanner_.take(scanner_.token_end()), true);
      } else if (at_quote()) {
        read_word();
      } else {
        read_name();
      }
    }
    grammar::Rule& rule = grammar_.rules.emplace_back(
        grammar::Rule{std::string(left), {}, weight, scanner_.location(place)});
    rule.right.reserve(right_.size());
    for (const auto& [name, nonterminal] : right_) {
      rule.right.push_back({std::string(name), nonterminal});
    }
  }

  // NLTK has no comments after a rule, so one that hides a weight was probably not meant as one.
  void skip_comment(bool weighted) {
    const std::string_view comment = trimmed(scanner_.rest().substr(1));
    if (!weighted && looks_like_weight(comment)) {
      fail(
          fmt::format("'#' starts a comment, which hides this weight; write [{}], or give the "
                      "start symbol a first line of its own for Tiburon's form",
                      semirings::Number::read(comment) ? comment : "0.5"));
    }
    const std::size_t open = comment.rfind('[');
    if (!weighted && open != nowhere && comment.ends_with(']') &&
        looks_like_weight(comment.substr(open + 1, comment.size() - open - 2))) {
      fail(
          "'#' starts a comment, which hides this rule's weight; quote it if it is a word, or "
          "rename it if it is a nonterminal");
    }
    scanner_.take(nowhere);
  }

  std::optional<semirings::Number> read_weight() {
    const std::size_t close = scanner_.rest().find(']');
    if (close == nowhere || scanner_.rest().substr(0, close).find('[', 1) != nowhere) {
      fail("this '[' is never closed; add ']' after the weight");
    }
    const std::string_view text = trimmed(scanner_.take(close + 1).substr(1, close - 1));
    if (marks_missing_weights_ && text == missing_weight) return {};
    if (const auto known = weights_.find(text); known != weights_.end()) return known->second;
    if (text.find('=') != nowhere) {
      scanner_.fail(text, "feature grammars cannot be read; square brackets hold a weight");
    }
    return weights_.emplace(text, scanner_.weight(text)).first->second;
  }

  void read_word() {
    const std::string_view rest = scanner_.rest();
    const std::size_t close = rest.find(rest[0], 1);
    if (close == nowhere) {
      fail(rest.find("’") != nowhere || rest.find("”") != nowhere
               ? "this quote is never closed; replace the curly quote with a straight one"
               : "this quote is never closed; close it, and put a word that holds ' in double "
                 "quotes");
    }
    const std::string_view word = scanner_.take(close + 1).substr(1, close - 1);
    if (scanner_.at(rest[0])) {
      fail(
          "two quotes touch; put a space between two words, or the other kind of quotes around "
          "a word that holds one");
    }
    if (text::has_space(word) && !std::exchange(warned_of_spaces_, true)) {
      warnings_.push_back(warning(
          scanner_.location(rest),
          fmt::format("the word {} holds white space, so no sentence can match it; quote each "
                      "word by itself",
                      cite(word))));
    }
    word_end_ = scanner_.rest().data();
    if (!word.empty()) right_.emplace_back(word, false);
  }

  void read_name() {
    // In 'don't', the t' is no primed name.
    const bool after_word = scanner_.rest().data() == word_end_;
    const std::string_view name = scanner_.take(name_size(scanner_, !after_word));
    if (arrow_size(name) == name.size()) {
      scanner_.fail(name, "this is a second arrow; give each rule a line of its own");
    }
    if (name == "\\") scanner_.fail(name, "a backslash must end its line; remove what follows it");
    if (is_doubtful(name)) doubtful_names_.push_back(name);
    right_.emplace_back(name, true);
  }

  void warn_of_doubtful_start() {
    const auto other = likelier_start(grammar_);
    if (!other) return;
    warnings_.push_back(warning(
        grammar_.start_location,
        fmt::format(
            "the start symbol is {}, since its rule comes first, though it is a part of {}; "
            "name the one that is meant, as in %start {}",
            cite(grammar_.start), cite(*other), *other)));
  }

  // NLTK gives such a rule the weight 0 where we give it one, so neither is safe to assume.
  void warn_of_missing_weights() {
    const auto weighted = [](const grammar::Rule& rule) { return rule.weight.has_value(); };
    const auto missing = std::ranges::find_if_not(grammar_.rules, weighted);
    if (missing == grammar_.rules.end() || std::ranges::none_of(grammar_.rules, weighted)) return;
    warnings_.push_back(warning(missing->location,
                                "this rule has no weight, though others do, so it weighs one; "
                                "give each alternative its own, as in [0.5]"));
  }

  Scanner scanner_;
  Warnings& warnings_;
  bool hash_is_name_;
  bool quotes_are_name_;
  bool marks_missing_weights_;
  bool warned_of_spaces_ = false;
  const char* word_end_ = nullptr;
  // Each name and whether it is a nonterminal. Gathering them first sizes a rule's vector once.
  std::vector<std::pair<std::string_view, bool>> right_;
  std::deque<grammar::Symbol>
      escaped_;  // Their names are not in the source, for views to point at.
  std::vector<std::string_view> doubtful_names_;
  // A treebank's grammar repeats a few ratios, and converting them all would be much of the time.
  absl::flat_hash_map<std::string_view, semirings::Number> weights_;
  grammar::RuleSet grammar_;
};

}  // namespace

grammar::RuleSet read_nltk(const SourcePointer& source, Warnings& warnings) {
  return NltkReader(source, warnings).read();
}

}  // namespace ponens::formats
