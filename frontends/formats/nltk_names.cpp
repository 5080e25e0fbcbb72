#include "frontends/formats/nltk_names.h"

#include <algorithm>
#include <string>

#include "absl/container/flat_hash_set.h"
#include "absl/strings/ascii.h"
#include "fmt/format.h"

namespace ponens::formats {
namespace {

constexpr Stops nltk_stops("'\"[]|\\");

// The advice for `name` if it has no rules, or null if nothing but that is wrong with it.
const char* doubt(std::string_view name) {
  if (starts_with_curly_quote(name))
    return "has curly quotes; put straight ones, ' or \", around a word";
  if (name.ends_with('\'')) return "lacks its opening quote; add it";
  if (find_arrow(name) != nowhere) return "holds a second arrow; give each rule a line of its own";
  if (absl::ascii_isdigit(name.back()) && name.find_first_not_of("0123456789.,e+-") == nowhere &&
      name.find_first_of(".,") != nowhere) {
    return "looks like a weight; put it in square brackets, as in [0.5]";
  }
  if (name.starts_with('(') || name.ends_with(')') || name.starts_with('{') ||
      name.ends_with('}')) {
    return "has a bracket that means nothing here; a weight goes in square brackets, a word in "
           "quotes, and each choice between bars";
  }
  return nullptr;
}

}  // namespace

std::optional<std::string_view> after_tag_and_arrow(Scanner scanner, std::string_view tag) {
  if (scanner.take(scanner.token_end()) != tag) return {};
  scanner.skip_spaces();
  if (scanner.take(arrow_size(scanner.rest())).empty()) return {};
  scanner.skip_spaces();
  return scanner.rest();
}

bool defines_tag(const SourcePointer& source, std::string_view tag) {
  for (Scanner scanner(source); scanner.next_line();) {
    scanner.skip_spaces();
    if (!scanner.at(tag[0])) continue;
    const auto right = after_tag_and_arrow(scanner, tag);
    if (right &&
        (right->starts_with('\'') || right->starts_with('"') || starts_with_curly_quote(*right)))
      return true;
  }
  return false;
}

std::size_t name_size(const Scanner& scanner, bool primes) {
  const std::string_view rest = scanner.rest();
  std::size_t end = scanner.token_end(nltk_stops);
  // A backslash is part of a name such as S\NP, unless it ends a token.
  while (end < rest.size() && rest[end] == '\\' &&
         (end == 0 || (end + 1 < rest.size() && !absl::ascii_isspace(rest[end + 1])))) {
    end = scanner.token_end(nltk_stops, end + 1);
  }
  const std::string_view after = rest.substr(end);
  // NLTK's binarization makes names such as S|<VP-.>.
  if (after.starts_with("|<") && !rest.starts_with('<')) return scanner.token_end(end);
  if (primes && after.starts_with('\'')) {
    const std::size_t primed = std::min(rest.find_first_not_of('\'', end), rest.size());
    if (primed == rest.size() || absl::ascii_isspace(rest[primed])) return primed;
  }
  return end;
}

bool is_doubtful(std::string_view name) { return doubt(name) != nullptr; }

void check_doubtful_names(std::span<const std::string_view> names, const grammar::RuleSet& grammar,
                          const Scanner& scanner) {
  if (names.empty()) return;
  absl::flat_hash_set<std::string_view> defined;
  for (const grammar::Rule& rule : grammar.rules) defined.insert(rule.left);
  for (const std::string_view name : names) {
    if (!defined.contains(name)) scanner.fail(name, fmt::format("{} {}", cite(name), doubt(name)));
  }
}

}  // namespace ponens::formats
