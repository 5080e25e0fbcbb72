#include "frontends/formats/stag.h"

#include <algorithm>

#include "absl/container/flat_hash_map.h"
#include "absl/strings/ascii.h"
#include "engine/base/error.h"
#include "fmt/format.h"
#include "frontends/formats/tiburon.h"
#include "frontends/formats/tiburon_writer.h"

namespace ponens::formats {
namespace {

using grammar::PairNode;
using grammar::PairRule;
using tiburon::Spelling;
using Kind = PairNode::Kind;

constexpr tiburon::Notation stag_notation{":", "<=>"};

bool is_letter_and_number(std::string_view text) {
  return text.size() > 1 && absl::ascii_isalpha(text[0]) &&
         std::ranges::all_of(text.substr(1), absl::ascii_isdigit);
}

bool is_variable(std::string_view text) {
  return is_letter_and_number(text) && (text[0] == 'x' || text[0] == 'z');
}

class StagReader {
 public:
  explicit StagReader(const SourcePointer& source) : source_(source), scanner_(source) {}

  grammar::SynchronousGrammar read() && {
    const std::string_view start = tiburon::read_start(scanner_);
    grammar::SynchronousGrammar grammar{.start = tiburon::state_name(start),
                                        .start_location = scanner_.location(start)};
    use_state(start, false, "it is the start state");
    while (tiburon::next_statement(scanner_)) grammar.rules.push_back(read_rule());
    return grammar;
  }

 private:
  struct Variable {
    std::uint32_t index;
    bool linked = false;
  };
  struct Use {
    bool adjoins;
    const char* reason;
    std::string_view place;
  };

  PairRule read_rule() {
    const std::string_view left = tiburon::take_state(scanner_);
    scanner_.expect_arrow(left, '%');
    PairRule rule{.left = tiburon::state_name(left), .location = scanner_.location(left)};
    variables_.clear();
    const std::vector<Spelling> source = read_side();
    const bool has_foot = check_feet(source);
    use_state(left, has_foot, has_foot ? "its rule has a foot" : "its rule has no foot");
    for (const Spelling& symbol : source) rule.source.push_back(source_node(symbol, rule));
    if (scanner_.rest().starts_with(stag_notation.separator)) {
      scanner_.take(stag_notation.separator.size());
      read_target(source, has_foot, rule);
    } else {
      if (!tiburon::at_right_side_end(scanner_)) {
        scanner_.fail(scanner_.rest(),
                      "the source is one tree, which has ended; write '<=>' before the target, and "
                      "'#' before a weight");
      }
      tiburon::check_tree_end(scanner_, source);
      rule.target = rule.source;
    }
    tiburon::read_weight_and_tie(scanner_, rule.weight, rule.tie);
    return rule;
  }

  std::vector<Spelling> read_side() {
    std::vector<Spelling> symbols;
    scanner_.skip_spaces();
    tiburon::read_tree(scanner_, symbols, stag_notation);
    return symbols;
  }

  void read_target(const std::vector<Spelling>& source, bool has_foot, PairRule& rule) {
    const std::vector<Spelling> target = read_side();
    tiburon::check_tree_end(scanner_, target);
    if (check_feet(target) != has_foot) {
      scanner_.fail(target[0].text,
                    fmt::format("only the {} has a foot; a rule has one '*' on each side, or none",
                                has_foot ? "source" : "target"));
    }
    for (const Spelling& symbol : target) rule.target.push_back(target_node(symbol, rule));
    for (const Spelling& symbol : source) {
      if (is_variable(symbol.text) && !variables_.at(symbol.text).linked) {
        scanner_.fail(
            symbol.text,
            fmt::format(
                "the variable {} is not linked: the target lacks it; write it once on each side",
                symbol.text));
      }
    }
  }

  static bool is_foot(const Spelling& symbol) {
    return symbol.text == "*" && symbol.suffix.empty();
  }

  // Whether the side has a foot.
  [[nodiscard]] bool check_feet(const std::vector<Spelling>& side) const {
    bool found = false;
    for (const Spelling& symbol : side) {
      if (!is_foot(symbol)) continue;
      if (symbol.children > 0) {
        scanner_.fail(symbol.text, R"(the foot is a leaf; write "*" for a label)");
      }
      if (std::exchange(found, true)) {
        scanner_.fail(symbol.text,
                      R"(this is a second foot, and a side has at most one; write "*" for a word)");
      }
    }
    return found;
  }

  // All of a node but its index.
  [[nodiscard]] PairNode node_of(const Spelling& symbol) const {
    const std::string_view name = symbol.text;
    if (is_foot(symbol)) return {Kind::foot};
    if (!is_variable(name)) {
      if (!symbol.suffix.empty() && (is_letter_and_number(name) || name == "x" || name == "z")) {
        scanner_.fail(
            name, fmt::format("{} is no variable; write x1, x2, ... for substitution and z1, z2, "
                              "... for adjunction, or put a label with ':' in double quotes",
                              name));
      }
      return {Kind::label, tiburon::word_of(symbol, scanner_), symbol.children};
    }
    if (name[0] == 'x' && symbol.children > 0) {
      scanner_.fail(name, fmt::format("{} is a substitution site, which has no children; an "
                                      "adjunction site is written z1:state(...)",
                                      name));
    }
    if (name[0] == 'z' && symbol.children != 1) {
      scanner_.fail(name,
                    fmt::format("{} is an adjunction site, which stands above exactly one tree, "
                                "but it has {}; write it as in {}(S(a b))",
                                name, symbol.children, std::string(name).append(symbol.suffix)));
    }
    return {name[0] == 'x' ? Kind::substitution : Kind::adjunction, "", symbol.children};
  }

  PairNode source_node(const Spelling& symbol, PairRule& rule) {
    const std::string_view name = symbol.text;
    if (is_variable(name) && symbol.suffix.size() < 2) {
      scanner_.fail(
          name,
          fmt::format(R"(the variable {0} has no state; write {0}:state, or "{0}" for a label)",
                      name));
    }
    PairNode node = node_of(symbol);
    if (!node.is_site()) return node;
    node.index = rule.links.size();
    if (!variables_.try_emplace(name, Variable{node.index}).second) {
      scanner_.fail(
          name,
          fmt::format(
              "the variable {} stands twice in the source; give each site a number of its own",
              name));
    }
    const std::string_view state = symbol.suffix.substr(1);
    const bool adjoins = node.kind == Kind::adjunction;
    use_state(state, adjoins,
              adjoins ? "it is at an adjunction site" : "it is at a substitution site");
    rule.links.push_back({tiburon::state_name(state), node.index});
    return node;
  }

  PairNode target_node(const Spelling& symbol, const PairRule& rule) {
    PairNode node = node_of(symbol);
    if (!node.is_site()) return node;
    const std::string_view name = symbol.text;
    const auto found = variables_.find(name);
    if (found == variables_.end()) {
      scanner_.fail(name, fmt::format("the variable {0} is not linked: the source lacks it; write "
                                      "it once on each side, or \"{0}\" for a label",
                                      name));
    }
    if (std::exchange(found->second.linked, true)) {
      scanner_.fail(name, fmt::format("the variable {} stands twice in the target; only the rules "
                                      "of a transducer (.xr) can copy",
                                      name));
    }
    node.index = found->second.index;
    const std::string& state = rule.links[node.index].state;
    if (symbol.suffix.size() > 1 && tiburon::state_name(symbol.suffix.substr(1)) != state) {
      scanner_.fail(
          symbol.suffix.substr(1),
          fmt::format(
              "the variable {} has the state {} in the source; leave the state out in the target",
              name, cite(state)));
    }
    return node;
  }

  void use_state(std::string_view spelling, bool adjoins, const char* reason) {
    const auto& [state, first] =
        *uses_.try_emplace(tiburon::state_name(spelling), Use{adjoins, reason, spelling}).first;
    if (first.adjoins == adjoins) return;
    scanner_.fail(
        spelling,
        fmt::format("the state {} is used both for substitution and for adjunction: here {}, but "
                    "on line {} {}; use two states, or add or remove a foot",
                    cite(state), reason,
                    source_->line_of(first.place.data() - source_->text().data()), first.reason));
  }

  SourcePointer source_;
  Scanner scanner_;
  absl::flat_hash_map<std::string, Use> uses_;                 // The first of each state.
  absl::flat_hash_map<std::string_view, Variable> variables_;  // Of the current rule.
};

// A state with '=' might hold the separator.
std::string stag_state(const std::string& state) { return tiburon::state_text(state, "="); }

// `sites` has the spelling of each.
void write_side(const grammar::Side& side, const std::vector<std::string>& sites,
                std::string& text) {
  tiburon::TreeWriter tree(text);
  for (const PairNode& node : side) {
    if (node.kind == Kind::label) {
      tree.add(tiburon::label_text(node.name, is_variable(node.name)), node.children);
    } else {
      tree.add(node.is_site() ? sites[node.index] : "*", node.children);
    }
  }
}

void write_stag_rule(const PairRule& rule, std::string& text) {
  std::vector<std::string> variables;
  std::vector<std::string> with_states;
  std::size_t substitutions = 0;
  std::size_t adjunctions = 0;
  for (const PairNode& node : rule.source) {
    if (!node.is_site()) continue;
    if (!node.name.empty()) {
      throw Error(rule.location, fmt::format("this rule tests for the label {}, which the format "
                                             "stag cannot; write the grammar as .xr or .xrs",
                                             cite(node.name)));
    }
    variables.push_back(node.kind == Kind::substitution ? fmt::format("x{}", ++substitutions)
                                                        : fmt::format("z{}", ++adjunctions));
    with_states.push_back(variables.back() + ':' + stag_state(rule.links[node.index].state));
  }
  text += stag_state(rule.left) + " -> ";
  write_side(rule.source, with_states, text);
  if (rule.target != rule.source) {
    text += " <=> ";
    write_side(rule.target, variables, text);
  }
  text += tiburon::weight_and_tie_text(rule.weight, rule.tie) + '\n';
}

}  // namespace

grammar::SynchronousGrammar read_stag(const SourcePointer& source) {
  return StagReader(source).read();
}

std::string write_stag(const grammar::SynchronousGrammar& grammar) {
  grammar::require_linear(grammar, "the format stag");
  std::string text = stag_state(grammar.start) + '\n';
  for (const PairRule& rule : grammar.rules) write_stag_rule(rule, text);
  return text;
}

}  // namespace ponens::formats
