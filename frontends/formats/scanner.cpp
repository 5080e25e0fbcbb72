#include "frontends/formats/scanner.h"

#include <algorithm>

#include "absl/strings/ascii.h"
#include "absl/strings/str_replace.h"
#include "engine/base/error.h"
#include "fmt/format.h"
#include "frontends/text/unicode.h"

namespace ponens::formats {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;
constexpr std::string_view plain_arrow = "->";
constexpr std::string_view drawn_arrow = "→";
constexpr Stops spaces_only("");

bool is_ascii(char byte) { return absl::ascii_isascii(byte); }

std::string_view without_leading_spaces(std::string_view text) {
  while (!text.empty() && spaces_only.contains(text[0])) {
    const std::size_t size = is_ascii(text[0]) ? 1 : text::space_size(text);
    if (size == 0) break;
    text.remove_prefix(size);
  }
  return text;
}

std::string weight_fault(std::string_view text) {
  if (text.empty()) return "the weight is missing; write a number such as 0.5";
  const auto reads_with = [&](std::string_view old_text, std::string_view new_text) {
    const std::string mended =
        absl::StrReplaceAll(std::string(text), {{std::string(old_text), std::string(new_text)}});
    return semirings::Number::read(mended) ? mended : "";
  };
  if (const std::string mended = reads_with(",", "."); !mended.empty()) {
    return fmt::format("the weight {} has a decimal comma; write {}", cite(text), mended);
  }
  if (const std::string mended = reads_with("−", "-"); !mended.empty()) {
    return fmt::format("the weight {} has a typeset minus sign; write {}", cite(text), mended);
  }
  return fmt::format("{} is not a weight; write a number such as 0.5, 1e-05 or 1/3", cite(text));
}

}  // namespace

bool Scanner::next_line() {
  if (next_start_ >= text_.size()) return false;
  rest_ = text_.substr(next_start_, text_.find('\n', next_start_) - next_start_);
  next_start_ += rest_.size() + 1;
  return true;
}

void Scanner::skip_any_spaces() { rest_ = without_leading_spaces(rest_); }

std::size_t Scanner::token_end(const Stops& stops, std::size_t from) const {
  const auto is_stop = [&](char byte) { return stops.contains(byte); };
  for (const char* end = rest_.begin() + std::min(from, rest_.size());; ++end) {
    end = std::find_if(end, rest_.end(), is_stop);
    if (end == rest_.end() || is_ascii(*end) || text::space_size({end, rest_.end()}) > 0) {
      return static_cast<std::size_t>(end - rest_.begin());
    }
  }
}

std::size_t Scanner::token_end(std::size_t from) const { return token_end(spaces_only, from); }

std::size_t Scanner::left_side_size() const {
  const std::size_t end = token_end();
  if (arrow_size(without_leading_spaces(rest_.substr(end))) > 0) return end;
  return std::min(end, find_arrow(rest_.substr(0, end)));
}

void Scanner::expect_arrow(std::string_view left, char comment) {
  if (left.empty()) fail(rest_, "this rule has no left side; write one before the arrow");
  skip_spaces();
  if (const std::size_t size = arrow_size(rest_); size > 0) {
    take(size);
    return;
  }
  const std::string_view found = rest_.substr(0, token_end());
  constexpr std::array other_arrows{"-->", "=>", "==>", "::=", ":=", "=", ":",
                                    ">",   "-",  "–>",  "—>",  "⇒",  "⟶"};
  if (std::ranges::find(other_arrows, found) != other_arrows.end()) {
    fail(found, fmt::format("{} is not the arrow; write '->'", cite(found)));
  }
  if (find_arrow(rest_) != nowhere) {
    fail(found, fmt::format("expected '->' after {}; a rule has one symbol on its left, and a "
                            "comment starts with '{}'",
                            cite(left), comment));
  }
  fail(left, fmt::format("this line has no arrow; write a rule as 'A -> B', or start the line "
                         "with '{}' if it is a title or a comment",
                         comment));
}

semirings::Number Scanner::weight(std::string_view text) const {
  const auto number = semirings::Number::read(text);
  if (!number) fail(text, weight_fault(text));
  return *number;
}

void Scanner::fail(std::string_view part, const std::string& message) const {
  throw Error(location(part), message);
}

std::size_t arrow_size(std::string_view text) {
  if (text.starts_with(plain_arrow)) return plain_arrow.size();
  return text.starts_with(drawn_arrow) ? drawn_arrow.size() : 0;
}

std::size_t find_arrow(std::string_view text) {
  return std::min(text.find(plain_arrow), text.find(drawn_arrow));
}

bool starts_with_curly_quote(std::string_view text) {
  constexpr std::array<std::string_view, 7> quotes{"‘", "’", "‚", "“", "”", "„", "«"};
  return !text.empty() && !is_ascii(text[0]) &&
         std::ranges::any_of(quotes, [&](auto quote) { return text.starts_with(quote); });
}

std::string cite(std::string_view text) {
  constexpr std::size_t most = 60;
  const std::string_view shown = text.substr(0, text::valid_size(text.substr(0, most)));
  return fmt::format("{0}{1}{2}{0}", shown.find('\'') == nowhere ? '\'' : '"', shown,
                     shown.size() < text.size() ? "..." : "");
}

}  // namespace ponens::formats
