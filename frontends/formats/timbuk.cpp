#include "frontends/formats/timbuk.h"

#include <algorithm>
#include <array>
#include <set>

#include "absl/container/flat_hash_map.h"
#include "absl/container/flat_hash_set.h"
#include "absl/strings/ascii.h"
#include "fmt/ranges.h"
#include "frontends/formats/hidden_weight.h"
#include "frontends/formats/numbers.h"
#include "frontends/formats/scanner.h"
#include "frontends/formats/tree_automaton.h"
#include "frontends/text/unicode.h"

namespace ponens::formats {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view timbuk_marks = "(),:";
constexpr Stops timbuk_stops(timbuk_marks);
constexpr std::array own_sections{"Ops"sv, "Automaton"sv, "States"sv, "Final"sv, "Transitions"sv};
// The rest of a specification is about rewriting.
constexpr std::array other_sections{"Const"sv,    "Regexp"sv,    "SRegexp"sv,
                                    "Vars"sv,     "TRS"sv,       "Set"sv,
                                    "Patterns"sv, "Equations"sv, "Approximation"sv};

bool is_among(std::string_view word, const auto& words) {
  return std::ranges::find(words, word) != words.end();
}

bool is_keyword(std::string_view word) {
  return is_among(word, own_sections) || is_among(word, other_sections);
}

bool is_name(std::string_view token) {
  return !token.empty() && timbuk_marks.find(token[0]) == nowhere && arrow_size(token) == 0;
}

class TimbukReader {
 public:
  TimbukReader(const SourcePointer& source, Warnings& warnings)
      : scanner_(source), warnings_(warnings) {}

  grammar::RuleSet read() && {
    const Location file = scanner_.location(scanner_.rest());
    token_ = scan();
    next_ = scan();
    while (!token_.empty()) read_section();
    if (!sections_.contains("Transitions")) {
      throw Error(file, "there is no automaton; it needs 'Final States' and 'Transitions'");
    }
    for (const auto& [index, name] : bare_) settle_bare(automaton_.rules[index].right[0], name);
    check_declarations();
    return grammar_of(std::move(automaton_), file, warnings_);
  }

 private:
  // Empty at the end of the file.
  std::string_view scan() {
    for (scanner_.skip_spaces(); scanner_.at_line_end() || at_comment(); scanner_.skip_spaces()) {
      refuse_hidden_weight(scanner_, "this format has no weights, so write the grammar as .rtg");
      scanner_.take(nowhere);
      if (!scanner_.next_line()) return scanner_.rest();
    }
    if (const std::size_t size = arrow_size(scanner_.rest())) return scanner_.take(size);
    return scanner_.take(std::max<std::size_t>(name_here().size(), 1));
  }

  [[nodiscard]] std::string_view name_here() const {
    const std::string_view token = scanner_.rest().substr(0, scanner_.token_end(timbuk_stops));
    return token.substr(0, find_arrow(token));
  }

  // Timbuk's comments start with '%', and some of VATA's with '#', which is a usual symbol too.
  [[nodiscard]] bool at_comment() const {
    if (!scanner_.at('#')) return scanner_.at('%');
    const std::string_view after = scanner_.rest().substr(name_here().size());
    const bool is_declaration = !sections_.contains("States") && after.size() > 1 &&
                                after[0] == ':' && absl::ascii_isdigit(after[1]);
    return !is_declaration && !arities_.contains(name_here());
  }

  std::string_view take() { return std::exchange(token_, std::exchange(next_, scan())); }

  bool accept(std::string_view mark) { return token_ == mark && !take().empty(); }

  std::string_view take_name(std::string_view what) {
    if (!is_name(token_)) {
      scanner_.fail(token_,
                    fmt::format("expected {}, but {}", what,
                                token_.empty() ? "the file ends" : "found " + cite(token_)));
    }
    return take();
  }

  // A keyword is a symbol where a mark or an arrow follows it.
  [[nodiscard]] bool at_section_end() const {
    // No other section can stand between an automaton's states and its transitions.
    const bool is_inside = !sections_.contains("Transitions") &&
                           (sections_.contains("Automaton") || sections_.contains("States") ||
                            sections_.contains("Final"));
    const bool starts = is_inside ? is_among(token_, own_sections) : is_keyword(token_);
    return token_.empty() || (starts && (next_.empty() || is_name(next_)));
  }

  void read_section() {
    if (!at_section_end()) {
      scanner_.fail(token_,
                    "expected a section: Ops, Automaton, States, Final States or "
                    "Transitions; start a title or a comment with '%'");
    }
    const std::string_view section = take();
    // After the automaton, TC gives the types for rewriting.
    const bool is_typing =
        section == "Automaton" && token_ == "TC" && sections_.contains("Transitions");
    if (is_among(section, other_sections) || is_typing) {
      while (!token_.empty() && !(token_ == "Automaton" && at_section_end())) take();
      return;
    }
    if (!sections_.insert(section).second) {
      scanner_.fail(section, "a second automaton starts here; give each a file of its own");
    }
    if (section == "Final" && !accept("States")) scanner_.fail(section, "write 'Final States'");
    if (section == "Automaton") {
      if (!at_section_end()) take_name("the automaton's name");
      return;
    }
    while (!at_section_end()) {
      if (section == "Ops") {
        read_symbol();
      } else if (section == "Transitions") {
        read_transition();
      } else {
        const std::string_view state = take_state();
        if (section == "States") states_.insert(state);
        if (section == "Final") automaton_.finals.push_back({std::string(state), place(state)});
      }
    }
  }

  // VATA writes -1 for one that it does not know.
  int take_arity() {
    const auto arity = read_number<int>(token_);
    if (!arity) scanner_.fail(token_, "expected a number of children after ':', as in f:2");
    take();
    return *arity;
  }

  void read_symbol() {
    const std::string_view symbol = take_name("a symbol, as in f:2");
    const int arity = accept(":") ? take_arity() : -1;
    arities_[symbol].push_back(arity);
  }

  std::string_view take_state() {
    const std::string_view state = take_name("a state");
    if (accept(":")) take_arity();
    return state;
  }

  void read_transition() {
    const std::string_view label = take_name("a transition such as f(p, q) -> r");
    grammar::Rule rule{.right = {{std::string(label)}}, .location = place(label)};
    if (!accept("(")) {
      bare_.emplace_back(automaton_.rules.size(), label);
    } else if (!accept(")")) {
      do rule.right.push_back({std::string(take_state()), true});
      while (accept(","));
      if (!accept(")")) {
        scanner_.fail(token_,
                      "expected ',' or ')'; a transition has one symbol, and below it "
                      "states with commas between them");
      }
    }
    if (arrow_size(token_) == 0) {
      scanner_.fail(label, fmt::format("expected '->' after {}; a transition is f(p, q) -> r, with "
                                       "no weight, and a comment starts with '%'",
                                       cite(label)));
    }
    take();
    rule.right[0].children = rule.right.size() - 1;
    const std::string_view target = take_state();
    targets_.insert(target);
    rule.left = target;
    automaton_.rules.push_back(std::move(rule));
  }

  // To Timbuk, p -> q is a chain rule if p is a state. To VATA, p is always a leaf.
  void settle_bare(grammar::Symbol& symbol, std::string_view name) const {
    if (arities_.contains(name) || !(states_.contains(name) || targets_.contains(name))) return;
    if (arities_.empty() || !states_.contains(name)) {
      scanner_.fail(name,
                    fmt::format("{} could be a leaf or a state here; write it with () for a "
                                "leaf, or declare all symbols in Ops and all states in States",
                                cite(name)));
    }
    symbol.nonterminal = true;
  }

  // VATA does not hold a file to its declarations, so a breach is a warning. One is enough.
  void check_declarations() {
    for (const grammar::Rule& rule : automaton_.rules) {
      const std::string fault = fault_of(rule);
      if (fault.empty()) continue;
      warnings_.push_back(warning(rule.location, fault + "; correct one of the two"));
      return;
    }
  }

  [[nodiscard]] std::string fault_of(const grammar::Rule& rule) const {
    if (!states_.empty() && !states_.contains(rule.left)) {
      return fmt::format("this leads to {}, which States does not list", cite(rule.left));
    }
    const auto& [name, is_state, children] = rule.right[0];
    if (is_state || arities_.empty()) return "";
    const auto fits = [&](int arity) {
      return arity < 0 || std::cmp_equal(arity, rule.right[0].children);
    };
    const auto found = arities_.find(name);
    if (found != arities_.end() && std::ranges::any_of(found->second, fits)) return "";
    return fmt::format("this uses {}:{}, which Ops does not list", name, children);
  }

  [[nodiscard]] Location place(std::string_view token) const { return scanner_.location(token); }

  Scanner scanner_;
  Warnings& warnings_;
  std::string_view token_;
  std::string_view next_;
  absl::flat_hash_set<std::string_view> sections_;
  absl::flat_hash_map<std::string_view, std::vector<int>> arities_;
  absl::flat_hash_set<std::string_view> states_;
  absl::flat_hash_set<std::string_view> targets_;
  std::vector<std::pair<std::size_t, std::string_view>> bare_;  // Rules without brackets.
  TreeAutomaton automaton_;
};

bool timbuk_can_spell(std::string_view name) {
  return name.find_first_of("(),:%") == nowhere && !name.starts_with('#') && !is_keyword(name) &&
         find_arrow(name) == nowhere && !text::has_space(name) &&
         !name.starts_with(text::byte_order_mark);
}

}  // namespace

grammar::RuleSet read_timbuk(const SourcePointer& source, Warnings& warnings) {
  return TimbukReader(source, warnings).read();
}

std::string write_timbuk(const grammar::RuleSet& tree_grammar) {
  const TreeAutomaton automaton = automaton_of(tree_grammar, "timbuk", timbuk_can_spell);
  std::set<std::string> symbols;
  std::set<std::string_view> states;
  std::set<std::string_view> finals;
  std::string transitions;
  for (const grammar::Rule& rule : automaton.rules) {
    if (rule.weight) {
      throw Error(rule.location, "the format timbuk has no weights; write auto or rtg");
    }
    symbols.insert(fmt::format("{}:{}", rule.right[0].name, rule.right[0].children));
    states.insert(rule.left);
    transitions += rule.right[0].name;
    for (std::size_t child = 1; child < rule.right.size(); ++child) {
      transitions += (child == 1 ? "(" : ", ") + rule.right[child].name;
      states.insert(rule.right[child].name);
    }
    transitions += (rule.right.size() > 1 ? ") -> " : " -> ") + rule.left + '\n';
  }
  for (const TreeAutomaton::Final& final : automaton.finals) finals.insert(final.state);
  states.insert(finals.begin(), finals.end());
  return fmt::format("Ops {}\n\nAutomaton A\nStates {}\nFinal States {}\nTransitions\n{}",
                     fmt::join(symbols, " "), fmt::join(states, " "), fmt::join(finals, " "),
                     transitions);
}

}  // namespace ponens::formats
