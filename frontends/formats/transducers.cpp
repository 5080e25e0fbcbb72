#include "frontends/formats/transducers.h"

#include <algorithm>

#include "absl/container/flat_hash_map.h"
#include "absl/container/flat_hash_set.h"
#include "absl/strings/ascii.h"
#include "engine/base/error.h"
#include "fmt/format.h"
#include "frontends/formats/escapes.h"
#include "frontends/formats/tiburon.h"
#include "frontends/formats/tiburon_writer.h"
#include "frontends/text/read.h"

namespace ponens::formats {
namespace {

using grammar::PairNode;
using grammar::PairRule;
using tiburon::Spelling;
using Form = grammar::SynchronousGrammar::Form;
using Kind = PairNode::Kind;

constexpr tiburon::Notation source_notation{":", "->"};
constexpr tiburon::Notation target_notation{"."};
constexpr Stops state_stops(".()%");

// A variable may have any name, but one like these is hardly meant as a word.
bool is_usual_variable(std::string_view text) {
  return text.size() > 1 && text[0] == 'x' &&
         std::ranges::all_of(text.substr(1), absl::ascii_isdigit);
}

bool declares_strings(std::string_view text, bool otherwise) {
  text.remove_prefix(std::min(text.find_first_not_of(" \t\n"), text.size()));
  if (!text.starts_with('%')) return otherwise;
  const auto words = text::split_words(text.substr(1, text.find('\n')));
  const bool declares =
      words.size() == 2 && words[0] == "TYPE" && (words[1] == "XR" || words[1] == "XRS");
  return declares ? words[1] == "XRS" : otherwise;
}

class TransducerReader {
 public:
  TransducerReader(const SourcePointer& source, bool to_strings)
      : scanner_(source), to_strings_(to_strings) {}

  grammar::SynchronousGrammar read() && {
    const std::string_view start = tiburon::read_start(scanner_);
    grammar::SynchronousGrammar grammar{
        to_strings_ ? Form::string_transducer : Form::tree_transducer, tiburon::state_name(start),
        scanner_.location(start)};
    while (tiburon::next_statement(scanner_)) grammar.rules.push_back(read_rule());
    for (const Spelling& word : dotted_words_) {
      if (states_.contains(word.text)) fail_at_unknown_variable(word);
    }
    return grammar;
  }

 private:
  PairRule read_rule() {
    const std::string_view left = take_state();
    states_.insert(left);
    PairRule rule{.left = tiburon::state_name(left), .location = scanner_.location(left)};
    variables_.clear();
    std::vector<Spelling> symbols;
    tiburon::read_tree(scanner_, symbols, source_notation);
    for (const Spelling& symbol : symbols) rule.source.push_back(source_node(symbol));
    scanner_.expect_arrow({left.begin(), scanner_.rest().begin()}, '%');
    scanner_.skip_spaces();
    if (tiburon::at_right_side_end(scanner_)) {
      scanner_.fail(scanner_.rest(),
                    "the right side is missing; write *e* for an empty one, and put a word such as "
                    "# or % in double quotes");
    }
    to_strings_ ? read_string(rule) : read_tree(rule);
    rule.renumber();
    tiburon::read_weight_and_tie(scanner_, rule.weight, rule.tie);
    return rule;
  }

  // Takes the dot too.
  std::string_view take_state() {
    const std::string_view line = scanner_.rest();
    std::size_t size = escaped_size(line);
    if (size == 0) size = scanner_.token_end(state_stops, scanner_.at('"') ? line.find('"', 1) : 0);
    const std::string_view state = scanner_.take(size);
    if (state.empty() || !scanner_.at('.')) {
      scanner_.fail(line,
                    "a transducer's rule starts with a state and a dot, as in 'q.S(x0:) -> q.x0', "
                    "and a comment with '%'");
    }
    scanner_.take(1);
    scanner_.skip_spaces();
    return state;
  }

  PairNode source_node(const Spelling& symbol) {
    const std::string_view name = symbol.text;
    if (symbol.suffix.empty())
      return {Kind::label, tiburon::word_of(symbol, scanner_), symbol.children};
    if (symbol.children > 0) {
      scanner_.fail(name, fmt::format("the variable {} has children, but only a leaf can be one; "
                                      "put a label with ':' in double quotes",
                                      name));
    }
    const std::uint32_t index = variables_.size();
    if (!variables_.try_emplace(name, index).second) {
      scanner_.fail(
          name, fmt::format("the variable {} stands twice on the left; give each a name of its own",
                            name));
    }
    const std::string_view test = symbol.suffix.substr(1);
    return {Kind::substitution,
            test.empty() ? "" : tiburon::word_of({test, 0, symbol.in_brackets}, scanner_), 0,
            index};
  }

  void read_tree(PairRule& rule) {
    std::vector<Spelling> symbols;
    tiburon::read_tree(scanner_, symbols, target_notation);
    if (symbols.size() == 1 && !tiburon::at_right_side_end(scanner_)) {
      scanner_.fail(scanner_.rest(),
                    "a right side is one tree, which has ended; name the file .xrs if its right "
                    "sides are strings, and put '#' before a weight");
    }
    tiburon::check_tree_end(scanner_, symbols);
    for (const Spelling& symbol : symbols) rule.target.push_back(target_node(symbol, rule));
  }

  void read_string(PairRule& rule) {
    rule.target.push_back({Kind::label, rule.left});
    for (; !tiburon::at_right_side_end(scanner_); scanner_.skip_spaces()) {
      const Spelling symbol = tiburon::take_symbol(scanner_, false, target_notation);
      if (symbol.text.empty()) {
        scanner_.fail(symbol.text,
                      "a string has no brackets; put this one in double quotes, or name the file "
                      ".xr if its right sides are trees");
      }
      PairNode node = target_node(symbol, rule);
      if (node.name != grammar::empty_label) rule.target.push_back(std::move(node));
    }
    if (rule.target.size() == 1) rule.target.push_back({Kind::label, grammar::empty_label});
    rule.target[0].children = rule.target.size() - 1;
  }

  PairNode target_node(const Spelling& symbol, PairRule& rule) {
    const std::string_view name = symbol.suffix.empty() ? symbol.suffix : symbol.suffix.substr(1);
    if (const auto variable = variables_.find(name); variable != variables_.end()) {
      if (symbol.children > 0) {
        scanner_.fail(
            name, fmt::format("the variable {} has children, but only a leaf can be one", name));
      }
      rule.links.push_back({tiburon::state_name(symbol.text), variable->second});
      return {Kind::substitution, "", 0, static_cast<std::uint32_t>(rule.links.size() - 1)};
    }
    if (is_usual_variable(name)) fail_at_unknown_variable(symbol);
    if (is_usual_variable(symbol.text) && variables_.contains(symbol.text)) {
      scanner_.fail(
          symbol.text,
          fmt::format(R"(the variable {0} has no state; write {1}.{0}, or "{0}" for a word)",
                      symbol.text, rule.left));
    }
    if (!name.empty() && !name.ends_with('.')) dotted_words_.push_back(symbol);
    return {Kind::label, tiburon::word_of(symbol, scanner_), symbol.children};
  }

  [[noreturn]] void fail_at_unknown_variable(const Spelling& symbol) const {
    const std::string_view name = symbol.suffix.substr(1);
    scanner_.fail(name, fmt::format("the left side has no variable {0}; write it there as '{0}:', "
                                    "or put a word with '.' in double quotes",
                                    name));
  }

  Scanner scanner_;
  bool to_strings_;
  absl::flat_hash_map<std::string_view, std::uint32_t> variables_;  // Of the current rule.
  absl::flat_hash_set<std::string_view> states_;
  std::vector<Spelling> dotted_words_;  // Each is a slip if a state stands before its dot.
};

std::string transducer_state(const std::string& state) { return tiburon::state_text(state, ".:"); }

std::string transducer_label(const std::string& label) {
  return tiburon::label_text(label, is_usual_variable(label));
}

void write_source(const PairRule& rule, std::string& text) {
  tiburon::TreeWriter tree(text);
  for (const PairNode& node : rule.source) {
    if (node.kind == Kind::adjunction || node.kind == Kind::foot) {
      throw Error(
          rule.location,
          "this rule uses adjunction, which a transducer cannot; write the grammar as .stag");
    }
    tree.add(node.is_site() ? fmt::format("x{}:{}", node.index,
                                          node.name.empty() ? "" : transducer_label(node.name))
                            : transducer_label(node.name),
             node.children);
  }
}

void write_target(const PairRule& rule, bool to_strings, std::string& text) {
  const std::size_t before = text.size();
  tiburon::TreeWriter trees(text);
  for (const PairNode& node : rule.target) {
    if (node.is_site()) {
      const grammar::Link& link = rule.links[node.index];
      trees.add(fmt::format("{}.x{}", transducer_state(link.state), link.variable), 0);
    } else if (!to_strings || node.is_word()) {
      trees.add(transducer_label(node.name), node.children);
    }
  }
  if (text.size() == before) text += grammar::empty_label;
}

}  // namespace

grammar::SynchronousGrammar read_transducer(const SourcePointer& source, bool to_strings) {
  return TransducerReader(source, declares_strings(source->text(), to_strings)).read();
}

std::string write_transducer(const grammar::SynchronousGrammar& grammar, bool to_strings) {
  std::string text = transducer_state(grammar.start) + '\n';
  for (const PairRule& rule : grammar.rules) {
    text += transducer_state(rule.left) + '.';
    write_source(rule, text);
    text += " -> ";
    write_target(rule, to_strings, text);
    text += tiburon::weight_and_tie_text(rule.weight, rule.tie) + '\n';
  }
  return text;
}

}  // namespace ponens::formats
