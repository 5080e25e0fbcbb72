#include "frontends/formats/scanner.h"

#include <algorithm>

#include "absl/strings/ascii.h"
#include "absl/strings/str_replace.h"
#include "engine/base/error.h"
#include "fmt/format.h"
#include "frontends/text/unicode.h"

namespace ponens::formats {
namespace {

constexpr std::string_view plain_arrow = "->";
constexpr std::string_view drawn_arrow = "→";

}  // namespace

bool Scanner::next_line() {
  if (next_start_ >= text_.size()) return false;
  rest_ = text_.substr(next_start_, text_.find('\n', next_start_) - next_start_);
  next_start_ += rest_.size() + 1;
  return true;
}

std::size_t Scanner::token_end(const Stops& stops, std::size_t from) const {
  std::size_t end = std::min(from, rest_.size());
  while (end < rest_.size() && !stops.contains(rest_[end])) ++end;
  return end;
}

std::size_t Scanner::token_end(std::size_t from) const { return token_end(spaces, from); }

std::size_t Scanner::left_side_size() const {
  const std::size_t end = token_end();
  std::size_t next = end;
  while (next < rest_.size() && spaces.contains(rest_[next])) ++next;
  if (arrow_size(rest_.substr(next)) > 0) return end;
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
  if (const auto number = semirings::Number::read(text)) return *number;
  if (text.empty()) fail(text, "the weight is missing; write a number such as 0.5");
  if (const std::string fault = typeset_number_fault(text); !fault.empty()) {
    fail(text, "the weight " + fault);
  }
  fail(text, cite(text) + " is not a weight; write a number such as 0.5, 1e-05 or 1/3");
}

void Scanner::fail(std::string_view part, const std::string& message) const {
  throw Error(location(part), message);
}

std::size_t arrow_size(std::string_view text) {
  if (text.starts_with(plain_arrow)) return plain_arrow.size();
  return text.starts_with(drawn_arrow) ? drawn_arrow.size() : 0;
}

std::size_t drawn_out_arrow_size(std::string_view text) {
  const std::size_t shaft = text.find_first_not_of("-=");
  return shaft > 0 && shaft != nowhere && text[shaft] == '>' ? shaft + 1 : arrow_size(text);
}

std::size_t find_arrow(std::string_view text) {
  return std::min(text.find(plain_arrow), text.find(drawn_arrow));
}

std::string typeset_number_fault(std::string_view text) {
  const std::string mended =
      absl::StrReplaceAll(std::string(text), {{",", "."}, {"−", "-"}, {"–", "-"}});
  if (mended == text || !semirings::Number::read(mended)) return "";
  return fmt::format("{} has a {}; write {}", cite(text),
                     text.find(',') != nowhere ? "decimal comma" : "typeset minus sign", mended);
}

bool starts_with_curly_quote(std::string_view text) {
  constexpr std::array<std::string_view, 7> quotes{"‘", "’", "‚", "“", "”", "„", "«"};
  return !text.empty() && !absl::ascii_isascii(text[0]) &&
         std::ranges::any_of(quotes, [&](auto quote) { return text.starts_with(quote); });
}

std::string cite(std::string_view text) {
  constexpr std::size_t most = 60;
  const std::string_view shown = text.substr(0, text::valid_size(text.substr(0, most)));
  return fmt::format("{0}{1}{2}{0}", shown.find('\'') == nowhere ? '\'' : '"', shown,
                     shown.size() < text.size() ? "..." : "");
}

}  // namespace ponens::formats
