#include "frontends/formats/mcfg_syntax.h"

#include "fmt/format.h"

namespace ponens::formats {
namespace {

constexpr Stops mcfg_marks("(),\"#%");
constexpr Stops comment_mark("%");

bool at_end(Scanner& scanner) {
  scanner.skip_spaces();
  return scanner.at_line_end() || scanner.at('%');
}

bool at_weight_or_end(Scanner& scanner) { return at_end(scanner) || scanner.at('#'); }

bool at_quote(const Scanner& scanner) { return scanner.at('"') || scanner.at('\''); }

bool take_mark(Scanner& scanner, std::string_view mark) {
  scanner.skip_spaces();
  return scanner.rest().starts_with(mark) && !scanner.take(mark.size()).empty();
}

[[noreturn]] void expected(Scanner& scanner, std::string_view what, std::string_view fix) {
  const std::string found = at_end(scanner)
                                ? "the line ends"
                                : "found " + cite(scanner.rest().substr(0, scanner.token_end()));
  scanner.fail(scanner.rest(), fmt::format("expected {}, but {}; {}", what, found, fix));
}

std::string_view take_name(Scanner& scanner, std::string_view what, std::string_view fix) {
  scanner.skip_spaces();
  if (starts_with_curly_quote(scanner.rest())) {
    scanner.fail(scanner.rest(), "this quote is curly; write \" or '");
  }
  const std::size_t size = at_quote(scanner) ? 0 : scanner.token_end(mcfg_marks);
  if (size == 0) expected(scanner, what, fix);
  return scanner.take(size);
}

// With the bracket after it.
std::string_view take_nonterminal(Scanner& scanner, std::string_view fix) {
  const std::string_view name = take_name(scanner, "a nonterminal", fix);
  if (!take_mark(scanner, "(")) expected(scanner, "'(' after " + cite(name), fix);
  return name;
}

std::string_view take_word(Scanner& scanner) {
  const std::string_view rest = scanner.rest();
  const std::size_t end = rest.find(rest[0], 1);
  if (end == std::string_view::npos) {
    scanner.fail(rest, "this quote is never closed; a word with \" in it goes in single quotes");
  }
  if (scanner.token_end() < end) {
    scanner.fail(rest,
                 "this word has a space in it, so no input has it; close its quote, or quote each "
                 "word apart");
  }
  return scanner.take(end + 1).substr(1, end - 1);
}

std::vector<std::vector<McfgRule::Symbol>> take_components(Scanner& scanner) {
  std::vector<std::vector<McfgRule::Symbol>> components(1);
  while (!take_mark(scanner, ")")) {
    if (take_mark(scanner, ",")) {
      components.emplace_back();
    } else if (!at_quote(scanner)) {
      const std::string_view name =
          take_name(scanner, "a word, a variable or ')'", R"(write a left side as A("a" X, Y))");
      components.back().push_back({name, false});
    } else if (const std::string_view word = take_word(scanner); !word.empty()) {
      components.back().push_back({word, true});
    }
  }
  return components;
}

McfgRule::Child take_child(Scanner& scanner) {
  constexpr std::string_view fix = "a child has one variable for each component, as in B(X, Y)";
  McfgRule::Child child{take_nonterminal(
      scanner, "write a child as B(X, Y), a weight as # 0.5, and no arrow if there is no child")};
  for (bool more = true; more; more = take_mark(scanner, ",")) {
    child.variables.push_back(take_name(scanner, "a variable", fix));
  }
  if (!take_mark(scanner, ")")) expected(scanner, "',' or ')'", fix);
  return child;
}

void take_arrow(Scanner& scanner) {
  for (const std::string_view arrow : {"<-", "←", ":-", "->", "→"}) {
    if (take_mark(scanner, arrow)) return;
  }
  expected(scanner, "'<-', '#' or the end of the line", "write a rule as A(X) <- B(X) # 0.5");
}

McfgRule take_rule(Scanner& scanner) {
  McfgRule rule{take_nonterminal(
      scanner, R"(write a rule as A("a" X) <- B(X), or start a title or a comment with '%')")};
  rule.components = take_components(scanner);
  if (!at_weight_or_end(scanner)) {
    take_arrow(scanner);
    rule.children.push_back(take_child(scanner));
    while (take_mark(scanner, ",") || !at_weight_or_end(scanner)) {
      rule.children.push_back(take_child(scanner));
    }
  }
  if (take_mark(scanner, "#")) {
    scanner.skip_spaces();
    rule.weight = scanner.weight(scanner.take(scanner.token_end(comment_mark)));
    if (!at_end(scanner)) expected(scanner, "nothing after the weight", "start a comment with '%'");
  }
  return rule;
}

}  // namespace

std::optional<McfgRule> next_mcfg_rule(Scanner& scanner) {
  while (scanner.next_line()) {
    if (at_end(scanner)) continue;
    if (scanner.at('#')) {
      scanner.fail(scanner.rest(),
                   "'#' starts a weight, which goes on its rule's line; start a comment with '%'");
    }
    return take_rule(scanner);
  }
  return {};
}

}  // namespace ponens::formats
