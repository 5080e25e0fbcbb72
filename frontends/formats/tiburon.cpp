#include "frontends/formats/tiburon.h"

#include <algorithm>
#include <charconv>
#include <string>

#include "absl/container/flat_hash_set.h"
#include "absl/strings/ascii.h"
#include "engine/base/error.h"
#include "fmt/format.h"
#include "frontends/formats/escapes.h"

namespace ponens::formats::tiburon {
namespace {

constexpr Stops symbol_stops("()\"%#@");
constexpr Stops number_stops("%@");
constexpr std::string_view digits = "0123456789";

// Whether the '#' or '@' that starts `text` has a number after it.
bool marks_number(std::string_view text) {
  const std::size_t next = text.find_first_not_of(" \t+-.", 1);
  return next != nowhere && absl::ascii_isdigit(text[next]);
}

std::string_view take_quoted(Scanner& scanner) {
  const std::string_view rest = scanner.rest();
  if (rest.starts_with(R"(""")")) return scanner.take(3);
  const std::size_t close = rest.find('"', 1);
  if (close == nowhere) {
    scanner.fail(rest, R"(this quote is never closed; close it, or write """ for the word ")");
  }
  if (close == 1) scanner.fail(rest, "a symbol cannot be empty; write *e* for no word");
  return scanner.take(close + 1);
}

bool is_escaped(std::string_view spelling) { return escaped_size(spelling) > 0; }

std::string_view take_marked_number(Scanner& scanner) {
  scanner.take(1);
  scanner.skip_spaces();
  const std::string_view number = scanner.take(scanner.token_end(number_stops));
  scanner.skip_spaces();
  return number;
}

// Nearly anything is a legal word, so another format's notation would pass for one.
const char* fault_of_bare_word(const Spelling& symbol) {
  const std::string_view text = symbol.text;
  if (has_curly_quotes(text)) return "has curly quotes; write straight double ones";
  if (text.size() > 2 && text.starts_with('\'') && text.ends_with('\'')) {
    return "has single quotes, but a file that opens with a lone start symbol is in Tiburon's "
           "format; write double ones";
  }
  if (text.starts_with('[') && text.ends_with(']') && !symbol.in_brackets &&
      text.find_first_of(digits) != nowhere) {
    return "looks like a weight; Tiburon's format writes '# 0.5'";
  }
  if (text == "|" && !symbol.in_brackets) {
    return "parts no alternatives in Tiburon's format; give each rule a line of its own";
  }
  if (find_arrow(text) != nowhere) return "holds a second arrow; give each rule a line of its own";
  if (symbol.in_brackets && has_separating_comma(text))
    return "holds a comma; put only spaces between children";
  return nullptr;
}

grammar::Symbol symbol_of(const Spelling& spelling,
                          const absl::flat_hash_set<std::string_view>& states,
                          const Scanner& scanner) {
  if (!is_escaped(spelling.text)) {
    const bool state = spelling.children == 0 && states.contains(spelling.text);
    return {state ? std::string(spelling.text) : word_of(spelling, scanner), state,
            spelling.children};
  }
  grammar::Symbol symbol = unescaped(spelling.text);
  symbol.children = spelling.children;
  if (symbol.nonterminal && symbol.children > 0) {
    scanner.fail(spelling.text, R"(a state has no children; write a label as \"label")");
  }
  return symbol;
}

struct OpenNode {
  std::size_t symbol;
  std::string_view bracket;
};

// Takes the ')' of each node that ends here.
void close_nodes(Scanner& scanner, std::vector<OpenNode>& open) {
  for (; scanner.at(')'); scanner.skip_spaces()) {
    if (open.empty()) {
      scanner.fail(scanner.rest(), "this ')' closes nothing; remove it, or add the '(' it lacks");
    }
    open.pop_back();
    scanner.take(1);
    if (scanner.at(',') && !scanner.rest().starts_with(",(")) {
      scanner.fail(scanner.rest(), "a comma follows this child; put only spaces between children");
    }
  }
}

bool at_separator(const Scanner& scanner, const Notation& notation) {
  if (arrow_size(notation.separator) > 0) return arrow_size(scanner.rest()) > 0;
  return !notation.separator.empty() && scanner.rest().starts_with(notation.separator);
}

bool at_mark(const Scanner& scanner, const Notation& notation) {
  return !scanner.at_line_end() && notation.marks.find(scanner.rest()[0]) != nowhere;
}

// A symbol up to its suffix.
std::string_view take_part(Scanner& scanner, bool in_brackets, const Notation& notation) {
  const std::string_view rest = scanner.rest();
  if (is_escaped(rest)) return scanner.take(escaped_size(rest));
  if (scanner.at('"')) {
    const std::string_view symbol = take_quoted(scanner);
    if (scanner.token_end(symbol_stops) > 0 && !at_mark(scanner, notation) &&
        !at_separator(scanner, notation)) {
      scanner.fail(scanner.rest(), "this touches a quoted symbol; put a space before it");
    }
    return symbol;
  }
  std::size_t end = scanner.token_end(symbol_stops);
  while (end < rest.size() && (rest[end] == '#' || rest[end] == '@') &&
         (in_brackets || notation.marks.find(rest[end]) != nowhere ||
          !marks_number(rest.substr(end)))) {
    end = scanner.token_end(symbol_stops, end + 1);
  }
  if (!notation.marks.empty()) {
    end = std::min(end, rest.substr(0, end).find_first_of(notation.marks, 1));
  }
  if (arrow_size(notation.separator) > 0) {
    end = std::min(end, find_arrow(rest.substr(0, end)));
  } else if (!notation.separator.empty()) {
    end = std::min(end, rest.substr(0, end).find(notation.separator));
  }
  const std::string_view symbol = scanner.take(end);
  if (scanner.at('"')) {
    scanner.fail(scanner.rest(), "this quote is inside a symbol; put quotes around all of it");
  }
  if (scanner.at('%')) {
    scanner.fail(scanner.rest(),
                 "this '%' touches a symbol; put the symbol in double quotes, or "
                 "a space before the comment");
  }
  return symbol;
}

}  // namespace

bool has_curly_quotes(std::string_view symbol) {
  constexpr std::size_t quote_size = std::string_view("“").size();
  return starts_with_curly_quote(symbol) && symbol.size() > quote_size && !symbol.starts_with("’");
}

bool has_separating_comma(std::string_view child) {
  if (child == "," || child.find(',') == nowhere) return false;
  const bool number = child.find_first_not_of("0123456789,.") == nowhere;
  return !number || child.starts_with(',') || child.ends_with(',');
}

std::string state_name(std::string_view spelling) {
  return is_escaped(spelling) ? unescaped(spelling).name : std::string(spelling);
}

std::string_view take_state(Scanner& scanner) {
  if (is_escaped(scanner.rest())) return scanner.take(escaped_size(scanner.rest()));
  if (scanner.at('"')) return take_quoted(scanner);
  const std::string_view state = scanner.rest().substr(0, scanner.left_side_size());
  if (const std::size_t bracket = state.find_first_of("()"); bracket != nowhere) {
    scanner.fail(state.substr(bracket),
                 "a state takes no brackets; a grammar's rule has one state on its left");
  }
  return scanner.take(std::min(state.size(), state.find('%')));
}

bool next_statement(Scanner& scanner) {
  while (scanner.next_line()) {
    scanner.skip_spaces();
    if (!at_rule_end(scanner)) return true;
  }
  return false;
}

std::string_view read_start(Scanner& scanner) {
  if (!next_statement(scanner)) {
    scanner.fail(scanner.rest(), "the grammar is empty; write its start state, then its rules");
  }
  if (scanner.at('#')) scanner.fail(scanner.rest(), "a comment starts with '%' in this format");
  const std::string_view start = take_state(scanner);
  scanner.skip_spaces();
  if (arrow_size(scanner.rest()) > 0) {
    scanner.fail(start, fmt::format("the start state is missing; put it, perhaps {}, on a line of "
                                    "its own before the rules",
                                    cite(start)));
  }
  if (!at_rule_end(scanner)) {
    scanner.fail(start,
                 "expected the start state alone on this line; if it is a title or a "
                 "comment, start it with '%'");
  }
  return start;
}

void read_weight_and_tie(Scanner& scanner, std::optional<semirings::Number>& weight,
                         std::optional<std::int64_t>& tie) {
  if (scanner.at('#')) weight = scanner.weight(take_marked_number(scanner));
  if (scanner.at('@')) {
    const std::string_view text = take_marked_number(scanner);
    const auto [end, fault] =
        std::from_chars(text.data(), text.data() + text.size(), tie.emplace());
    if (fault != std::errc() || end != text.data() + text.size()) {
      scanner.fail(text, "a tie is an integer, as in '@ 3'; put a word with '@' in double quotes");
    }
  }
  if (!at_rule_end(scanner)) {
    scanner.fail(scanner.rest(),
                 "the rule should have ended; it closes with '# weight', then '@ tie', and a "
                 "comment starts with '%'");
  }
}

std::string word_of(const Spelling& symbol, const Scanner& scanner) {
  const std::string_view text(symbol.text.data(), symbol.text.size() + symbol.suffix.size());
  if (!symbol.suffix.empty() && (text.find('"') != nowhere || is_escaped(text))) {
    scanner.fail(text, "only a part of this symbol is in quotes; put them around all of it");
  }
  if (is_escaped(text)) return unescaped(text).name;
  if (text.starts_with('"')) return std::string(text.substr(1, text.size() - 2));
  if (const char* fault = fault_of_bare_word({text, symbol.children, symbol.in_brackets})) {
    scanner.fail(text, fmt::format("{} {}, or put it in double quotes if it is meant as it stands",
                                   cite(text), fault));
  }
  return std::string(text);
}

bool at_rule_end(const Scanner& scanner) { return scanner.at_line_end() || scanner.at('%'); }

bool at_right_side_end(const Scanner& scanner) {
  // A name such as @NP starts no tie.
  return at_rule_end(scanner) || scanner.at('#') ||
         (scanner.at('@') && (scanner.token_end() == 1 || marks_number(scanner.rest())));
}

Spelling take_symbol(Scanner& scanner, bool in_brackets, const Notation& notation) {
  Spelling symbol{take_part(scanner, in_brackets, notation), 0, in_brackets};
  if (at_mark(scanner, notation)) {
    const std::string_view mark = scanner.take(1);
    const std::string_view part =
        take_part(scanner, in_brackets || mark == "@", {.separator = notation.separator});
    symbol.suffix = {mark.begin(), part.end()};
  }
  return symbol;
}

void check_tree_end(const Scanner& scanner, const std::vector<Spelling>& symbols) {
  if (!at_right_side_end(scanner)) {
    scanner.fail(scanner.rest(), scanner.at('[')
                                     ? "a weight takes no brackets in this format; write '# 0.5'"
                                     : "a right side is one tree, which has ended; put siblings "
                                       "under a label, as in S(a b), and '#' before a weight");
  }
  if (at_rule_end(scanner) && symbols.back().in_brackets) {
    const Spelling& mark = symbols[symbols.size() - 2];
    if (mark.text == "#" && mark.children == 0 && semirings::Number::read(symbols.back().text)) {
      scanner.fail(mark.text, "this weight is inside the tree; move it after the last ')'");
    }
  }
}

void read_tree(Scanner& scanner, std::vector<Spelling>& symbols, const Notation& notation) {
  if (at_rule_end(scanner) || at_separator(scanner, notation)) {
    scanner.fail(scanner.rest(), "a tree is missing here; write *e* for one without words");
  }
  std::vector<OpenNode> open;
  do {
    if (at_rule_end(scanner) || at_separator(scanner, notation)) {
      scanner.fail(open.back().bracket,
                   "this '(' is never closed; add ')', and keep the rule on one line");
    }
    const Spelling label = take_symbol(scanner, !open.empty(), notation);
    if (label.text.empty()) {
      scanner.fail(label.text, scanner.at('(')
                                   ? "this '(' has no label before it; write a tree as S(a b)"
                                   : "expected a symbol before ')'; write a leaf without brackets");
    }
    if (!open.empty()) ++symbols[open.back().symbol].children;
    symbols.push_back(label);
    scanner.skip_spaces();
    if (scanner.at('(')) {
      open.push_back({symbols.size() - 1, scanner.take(1)});
      scanner.skip_spaces();
    } else {
      close_nodes(scanner, open);
    }
  } while (!open.empty());
}

grammar::RuleSet read_grammar(const SourcePointer& source, grammar::Kind kind,
                              RightSideReader read_right_side) {
  Scanner scanner(source);
  const std::string_view start = read_start(scanner);
  grammar::RuleSet grammar{kind, state_name(start), scanner.location(start), {}};
  grammar.rules.reserve(scanner.line_count());
  absl::flat_hash_set<std::string_view> states;
  std::vector<Spelling> symbols;  // Of all right sides, end to end.
  while (next_statement(scanner)) {
    const std::string_view left = take_state(scanner);
    scanner.expect_arrow(left, '%');
    scanner.skip_spaces();
    if (at_right_side_end(scanner)) {
      scanner.fail(scanner.rest(),
                   "the right side is missing; write *e* for an empty one, and "
                   "put a word such as # or % in double quotes");
    }
    const std::size_t before = symbols.size();
    read_right_side(scanner, symbols);
    states.insert(left);
    grammar.rules.push_back({state_name(left),
                             std::vector<grammar::Symbol>(symbols.size() - before),
                             {},
                             scanner.location(left)});
    read_weight_and_tie(scanner, grammar.rules.back().weight, grammar.rules.back().tie);
  }
  // In a file that may be NLTK's, the first line is more likely a title than a start symbol.
  if (kind == grammar::Kind::context_free && !states.contains(start) && !is_escaped(start)) {
    scanner.fail(start, fmt::format("{} stands alone, like the start symbol of Tiburon's form, but "
                                    "has no rules; if it is a title, start the line with '#'",
                                    cite(start)));
  }
  auto spelling = symbols.begin();
  for (grammar::Rule& rule : grammar.rules) {
    for (grammar::Symbol& symbol : rule.right) {
      symbol = symbol_of(*spelling++, states, scanner);
    }
  }
  return grammar;
}

}  // namespace ponens::formats::tiburon
