// A cursor for the formats that have one rule a line, with the parts of a rule that they share:
// white space, the left side, the arrow and weights. Views that it returns point into the source,
// so a view also tells where its text stands.
#pragma once

#include <array>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>

#include "engine/base/source.h"
#include "semirings/number.h"

namespace ponens::formats {

inline constexpr std::size_t nowhere = std::string_view::npos;

// The bytes at which a token may end: the given ones, and white space.
class Stops {
 public:
  constexpr explicit Stops(std::string_view marks) {
    for (std::size_t byte = 0; byte < table_.size(); ++byte) {
      table_[byte] = byte == ' ' || (byte >= '\t' && byte <= '\r');
    }
    for (const char mark : marks) table_[static_cast<unsigned char>(mark)] = true;
  }
  [[nodiscard]] bool contains(char byte) const { return table_[static_cast<unsigned char>(byte)]; }

 private:
  std::array<bool, 256> table_{};
};

class Scanner {
 public:
  explicit Scanner(SourcePointer source) : source_(std::move(source)), text_(source_->text()) {}

  // Moves to the start of the next line, at first to line 1. False if there is none.
  bool next_line();
  // What is left of the line, without its end.
  [[nodiscard]] std::string_view rest() const { return rest_; }
  [[nodiscard]] bool at_line_end() const { return rest_.empty(); }
  [[nodiscard]] bool at(char character) const { return rest_.starts_with(character); }
  [[nodiscard]] std::size_t line_count() const { return source_->line_of(text_.size()); }

  std::string_view take(std::size_t size) {
    const std::string_view taken = rest_.substr(0, size);
    rest_.remove_prefix(taken.size());
    return taken;
  }
  void skip_spaces() {
    while (!rest_.empty() && spaces.contains(rest_[0])) rest_.remove_prefix(1);
  }
  // The offset in rest() of the first white space or mark of `stops`, at or after `from`.
  [[nodiscard]] std::size_t token_end(const Stops& stops, std::size_t from = 0) const;
  // The same, for white space alone.
  [[nodiscard]] std::size_t token_end(std::size_t from = 0) const;

  // The size of the left side that starts rest(). A name may hold "->" if an arrow follows it.
  [[nodiscard]] std::size_t left_side_size() const;
  // Takes the arrow after `left`. `comment` starts a comment, for advice on a line that is no rule.
  void expect_arrow(std::string_view left, char comment);
  [[nodiscard]] semirings::Number weight(std::string_view text) const;

  [[nodiscard]] Location location(std::string_view part) const {
    return {source_, static_cast<std::size_t>(part.data() - text_.data())};
  }
  [[noreturn]] void fail(std::string_view part, const std::string& message) const;

 private:
  static constexpr Stops spaces{""};

  SourcePointer source_;
  std::string_view text_;
  std::string_view rest_ = text_.substr(0, 0);
  std::size_t next_start_ = 0;
};

// The size of the "->" or "→" that starts `text`, or 0.
std::size_t arrow_size(std::string_view text);
// The same for "-->", "=>" and the like too.
std::size_t drawn_out_arrow_size(std::string_view text);
// The offset of the first arrow, or npos.
std::size_t find_arrow(std::string_view text);

// Advice if `text` would be a number but for a decimal comma or a typeset minus sign, or else
// empty.
std::string typeset_number_fault(std::string_view text);

// Whether `text` starts with a quote that a word processor put for ' or ".
bool starts_with_curly_quote(std::string_view text);

// `text` in quotes for a message, cut short if it is long.
std::string cite(std::string_view text);

}  // namespace ponens::formats
