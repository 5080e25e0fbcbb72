#include "frontends/formats/alto.h"

#include <algorithm>

#include "absl/container/flat_hash_set.h"
#include "absl/strings/ascii.h"
#include "fmt/format.h"
#include "frontends/formats/bracketed_weight.h"
#include "frontends/formats/tree_automaton.h"

namespace ponens::formats {
namespace {

constexpr Stops alto_marks("()[],:!'\"#%|");
constexpr std::string_view other_final_mark = "°";

class AltoReader {
 public:
  explicit AltoReader(const SourcePointer& source) : scanner_(source) {}

  grammar::RuleSet read(Warnings& warnings) && {
    const Location file = scanner_.location(scanner_.rest());
    while (skip_blanks()) read_rule();
    if (automaton_.rules.empty()) {
      throw Error(file, "the automaton has no rules; write one such as q! -> f(p, p) [0.5]");
    }
    return grammar_of(std::move(automaton_), file, warnings);
  }

 private:
  // Also passes line ends and comments. False at the end of the file.
  bool skip_blanks() {
    for (;;) {
      scanner_.skip_spaces();
      if (scanner_.rest().starts_with("//")) scanner_.take(nowhere);
      if (scanner_.rest().starts_with("/*")) {
        skip_long_comment();
      } else if (!scanner_.at_line_end()) {
        return true;
      } else if (!scanner_.next_line()) {
        return false;
      }
    }
  }

  void skip_long_comment() {
    const std::string_view opening = scanner_.take(2);
    while (scanner_.rest().find("*/") == nowhere) {
      if (!scanner_.next_line()) scanner_.fail(opening, "this comment never ends; add '*/'");
    }
    scanner_.take(scanner_.rest().find("*/") + 2);
  }

  bool accept(std::string_view mark) {
    skip_blanks();
    return scanner_.rest().starts_with(mark) && !scanner_.take(mark.size()).empty();
  }

  // Alto wants quotes around more names than we do, such as those with a digit first.
  std::string_view take_name(std::string_view what) {
    skip_blanks();
    const std::string_view rest = scanner_.rest();
    if (scanner_.at('\'') || scanner_.at('"')) {
      const std::size_t close = rest.find(rest[0], 1);
      if (close == nowhere) {
        scanner_.fail(rest, "this quote is never closed; put a name that holds ' in double quotes");
      }
      if (close == 1) scanner_.fail(rest, "a name cannot be empty; write *e* for no word");
      return scanner_.take(close + 1).substr(1, close - 1);
    }
    if (starts_with_curly_quote(rest)) scanner_.fail(rest, "this quote is curly; write ' or \"");
    const std::string_view token = rest.substr(0, scanner_.token_end(alto_marks));
    const std::size_t size =
        std::min({token.size(), find_arrow(token), token.find(other_final_mark)});
    if (size > 0) return scanner_.take(size);
    scanner_.fail(rest, fmt::format("expected {}; a rule is q -> f(p, p) [0.5], a name with "
                                    "punctuation goes in quotes, and a comment starts with '//'",
                                    what));
  }

  std::string_view take_state() {
    const std::string_view state = take_name("a state");
    if (accept("!") || accept(other_final_mark)) {
      automaton_.finals.push_back({std::string(state), scanner_.location(state)});
    }
    return state;
  }

  void read_rule() {
    const std::string_view left = take_state();
    if (!accept("->") && !accept("→")) fail_without_arrow(left);
    grammar::Rule rule{.left = std::string(left), .location = scanner_.location(left)};
    rule.right.push_back({std::string(take_name("a label"))});
    if (accept("(") && !accept(")")) {
      do rule.right.push_back({std::string(take_state()), true});
      while (accept(","));
      if (!accept(")")) {
        scanner_.fail(scanner_.rest(),
                      "expected ',' or ')'; a rule has one label, and below it "
                      "states with commas between them");
      }
    }
    rule.right[0].children = rule.right.size() - 1;
    if (skip_blanks() && scanner_.at('[')) rule.weight = take_bracketed_weight(scanner_);
    automaton_.rules.push_back(std::move(rule));
  }

  [[noreturn]] void fail_without_arrow(std::string_view left) const {
    if (left == "interpretation") {
      scanner_.fail(left,
                    "this is an interpreted grammar (.irtg); keep only its automaton's rules");
    }
    scanner_.fail(left, fmt::format("expected '->' after {}; a rule is q -> f(p, p) [0.5], and a "
                                    "title or a comment starts with '//'",
                                    cite(left)));
  }

  Scanner scanner_;
  TreeAutomaton automaton_;
};

bool alto_can_spell(std::string_view name) {
  return name.find('\n') == nowhere && (name.find('\'') == nowhere || name.find('"') == nowhere);
}

std::string name_text(const std::string& name) {
  const auto is_plain = [](char byte) { return absl::ascii_isalnum(byte) || byte == '_'; };
  if (std::ranges::all_of(name, is_plain) && !absl::ascii_isdigit(name[0]) &&
      name != "interpretation" && name != "feature") {
    return name;
  }
  return fmt::format("{0}{1}{0}", name.find('\'') == nowhere ? '\'' : '"', name);
}

}  // namespace

grammar::RuleSet read_alto(const SourcePointer& source, Warnings& warnings) {
  return AltoReader(source).read(warnings);
}

std::string write_alto(const grammar::RuleSet& tree_grammar) {
  const TreeAutomaton automaton = automaton_of(tree_grammar, "auto", alto_can_spell);
  if (automaton.rules.empty()) throw Error("the format auto needs a rule with a label; write rtg");
  absl::flat_hash_set<std::string_view> finals;
  for (const TreeAutomaton::Final& final : automaton.finals) finals.insert(final.state);
  std::string text;
  for (const grammar::Rule& rule : automaton.rules) {
    text += name_text(rule.left) + (finals.contains(rule.left) ? "! -> " : " -> ") +
            name_text(rule.right[0].name);
    for (std::size_t child = 1; child < rule.right.size(); ++child) {
      text += (child == 1 ? "(" : ", ") + name_text(rule.right[child].name);
    }
    if (rule.right.size() > 1) text += ')';
    text += rule.weight ? " [" + rule.weight->text() + "]\n" : "\n";
  }
  return text;
}

}  // namespace ponens::formats
