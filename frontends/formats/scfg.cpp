#include "frontends/formats/scfg.h"

#include <algorithm>
#include <cmath>

#include "absl/container/flat_hash_map.h"
#include "absl/strings/ascii.h"
#include "fmt/format.h"
#include "frontends/formats/numbers.h"
#include "frontends/formats/scanner.h"
#include "frontends/grammar/glue.h"
#include "frontends/text/unicode.h"

namespace ponens::formats {
namespace {

using grammar::PairNode;
using grammar::PairRule;
using semirings::Number;
using Kind = PairNode::Kind;

constexpr std::string_view bars = "|||";
constexpr Stops spaces("");
constexpr Stops between_features(";");
constexpr std::string_view no_word = "<eps>";
// The feature in which we write a rule's weight.
constexpr std::string_view own_feature = "LogWeight";

// [X], [X,1], or in a target [1].
struct Bracket {
  std::string_view name;
  std::string_view number;
};

bool is_number(std::string_view text) {
  return !text.empty() && std::ranges::all_of(text, absl::ascii_isdigit);
}

std::optional<Bracket> bracket_of(std::string_view token) {
  if (token.size() < 3 || !token.starts_with('[') || !token.ends_with(']')) return {};
  const std::string_view inside = token.substr(1, token.size() - 2);
  if (inside.find_first_of("[]") != nowhere) return {};
  const std::size_t comma = inside.rfind(',');
  if (comma == nowhere) return Bracket{inside};
  if (comma == 0 || !is_number(inside.substr(comma + 1))) return {};
  return Bracket{inside.substr(0, comma), inside.substr(comma + 1)};
}

bool is_split_bracket(std::string_view first, std::string_view second) {
  return first.starts_with('[') && first.ends_with(',') && second.ends_with(']') &&
         is_number(second.substr(0, second.size() - 1));
}

bool is_feature(std::string_view token) {
  const std::size_t equals = token.rfind('=');
  return equals != nowhere && equals > 0 && read_number<double>(token.substr(equals + 1));
}

double read_value(std::string_view text, const Scanner& scanner) {
  if (const auto value = read_number<double>(text)) return *value;
  if (const std::string fault = typeset_number_fault(text); !fault.empty())
    scanner.fail(text, fault);
  scanner.fail(text, fmt::format("expected a number such as -1.5, and found {}; a feature is "
                                 "written Name=value, and a title or a comment starts with '#'",
                                 cite(text)));
}

bool next_scfg_line(Scanner& scanner) {
  while (scanner.next_line()) {
    scanner.skip_spaces();
    if (!scanner.at_line_end() && !scanner.at('#')) return true;
  }
  return false;
}

class FeatureWeights {
 public:
  explicit FeatureWeights(const SourcePointer& file) {
    if (file) read(file);
    named_.try_emplace(own_feature, 1);
  }

  double of(std::string_view name) {
    const auto found = named_.find(name);
    if (found == named_.end()) return 0;
    used_ = true;
    return found->second;
  }
  double of_unnamed(std::size_t position) {
    while (unnamed_.size() <= position) {
      unnamed_.push_back(of(fmt::format("PhraseModel_{}", unnamed_.size())));
    }
    return unnamed_[position];
  }
  // Joshua's name for the first unnamed feature, if the file has it and a rule has one.
  [[nodiscard]] std::optional<std::string_view> foreign_name() const {
    if (unnamed_.empty() || named_.contains("PhraseModel_0")) return {};
    std::optional<std::string_view> found;
    for (const auto& [name, weight] : named_) {
      if (name.starts_with("tm_") && name.ends_with("_0") && (!found || name < *found))
        found = name;
    }
    return found;
  }
  // Whether any feature that was asked for has a weight.
  [[nodiscard]] bool used() const { return used_; }

 private:
  void read(const SourcePointer& file) {
    constexpr Stops name_stops("=");
    constexpr Stops value_stops("#");
    for (Scanner scanner(file); next_scfg_line(scanner);) {
      const std::string_view name = scanner.take(scanner.token_end(name_stops));
      scanner.skip_spaces();
      if (scanner.at('=')) scanner.take(1);
      scanner.skip_spaces();
      const std::string_view value = scanner.take(scanner.token_end(value_stops));
      scanner.skip_spaces();
      if (name.empty() || value.empty() || !(scanner.at_line_end() || scanner.at('#'))) {
        scanner.fail(name,
                     "expected one feature and its weight on this line, as in 'Glue -0.5'; a title "
                     "or a comment starts with '#'");
      }
      if (!named_.try_emplace(name, read_value(value, scanner)).second) {
        scanner.fail(name, fmt::format("the feature {} has a weight already; remove one of the two",
                                       cite(name)));
      }
    }
  }

  absl::flat_hash_map<std::string_view, double> named_;
  std::vector<double> unnamed_;
  bool used_ = false;
};

Number power_of_e(long double exponent, const Location& location) {
  constexpr long double largest = 1e9;
  if (!(exponent <= largest) || (exponent < -largest && !std::isinf(exponent))) {
    throw Error(location, fmt::format("this rule would weigh e to the {}, which is out of range; "
                                      "check its features and their weights",
                                      static_cast<double>(exponent)));
  }
  return Number::of(semirings::WideReal::exp(exponent));
}

class ScfgReader {
 public:
  ScfgReader(const SourcePointer& source, FeatureWeights& weights, bool weighs)
      : scanner_(source), weights_(weights), weighs_(weighs) {}

  std::vector<PairRule> read() {
    std::vector<PairRule> rules;
    rules.reserve(scanner_.line_count() + 2);  // Glue may follow.
    while (next_scfg_line(scanner_)) rules.push_back(read_rule());
    return rules;
  }
  [[nodiscard]] bool found_features() const { return found_features_; }

 private:
  struct Site {
    std::string_view token;
    bool linked = false;
  };

  // Splits the next field into `tokens_`, and says whether another follows.
  bool read_field(const Stops& stops = spaces) {
    tokens_.clear();
    for (scanner_.skip_spaces(); !scanner_.at_line_end(); scanner_.skip_spaces()) {
      if (scanner_.rest().starts_with(bars)) {
        scanner_.take(bars.size());
        return true;
      }
      const std::string_view token = scanner_.rest().substr(0, scanner_.token_end(stops));
      if (token.empty()) {
        scanner_.take(1);
      } else {
        tokens_.push_back(scanner_.take(std::min(token.size(), token.find(bars))));
      }
    }
    return false;
  }

  PairRule read_rule() {
    const std::string_view line = scanner_.rest();
    const bool has_source = read_field();
    const auto left = tokens_.size() == 1 ? bracket_of(tokens_[0]) : std::nullopt;
    if (!left || !left->number.empty() || !has_source || !read_field()) {
      scanner_.fail(line,
                    "expected a rule such as '[X] ||| a [X,1] ||| [1] b ||| features', or a "
                    "title or a comment that starts with '#'");
    }
    PairRule rule{.left = std::string(left->name), .location = scanner_.location(line)};
    sites_.clear();
    numbers_.clear();
    rule.source = side_of(rule, &ScfgReader::source_node);
    if (!read_field() && !tokens_.empty() && is_feature(tokens_.back())) {
      scanner_.fail(tokens_.back(),
                    "this looks like a feature, but stands in the target; put '|||' before the "
                    "features, or after the target if it is a word");
    }
    rule.target = side_of(rule, &ScfgReader::target_node);
    for (const Site& site : sites_) {
      if (site.linked) continue;
      scanner_.fail(
          site.token,
          fmt::format(
              "{} is not linked: the target lacks it; write it there with its number, as in [1]",
              site.token));
    }
    read_field(between_features);
    read_features(rule);
    return rule;
  }

  grammar::Side side_of(PairRule& rule,
                        PairNode (ScfgReader::*node_of)(std::string_view, PairRule&)) {
    const auto split = std::ranges::adjacent_find(tokens_, is_split_bracket);
    if (split != tokens_.end()) {
      scanner_.fail(*split, "a nonterminal has no space in it; write it as [X,1]");
    }
    std::erase_if(tokens_, [](std::string_view token) {
      return token == no_word || token == grammar::empty_label;
    });
    if (tokens_.empty()) tokens_.emplace_back(grammar::empty_label);
    grammar::Side side;
    side.reserve(tokens_.size() + 1);
    side.push_back({Kind::label, rule.left, static_cast<std::uint32_t>(tokens_.size())});
    for (const std::string_view token : tokens_) side.push_back((this->*node_of)(token, rule));
    return side;
  }

  PairNode source_node(std::string_view token, PairRule& rule) {
    const auto bracket = bracket_of(token);
    if (!bracket) return {Kind::label, std::string(token)};
    const std::uint32_t index = sites_.size();
    const std::string number =
        bracket->number.empty() ? std::to_string(index + 1) : std::string(bracket->number);
    if (!numbers_.try_emplace(number, index).second) {
      scanner_.fail(
          token,
          fmt::format("the number {} stands twice in the source; give each nonterminal its own",
                      number));
    }
    sites_.push_back({token});
    rule.links.push_back({std::string(bracket->name), index});
    return {Kind::substitution, "", 0, index};
  }

  PairNode target_node(std::string_view token, PairRule& rule) {
    auto bracket = bracket_of(token);
    if (bracket && bracket->number.empty() && is_number(bracket->name))
      bracket = {"", bracket->name};
    if (!bracket || bracket->number.empty()) return {Kind::label, std::string(token)};
    const auto found = numbers_.find(std::string(bracket->number));
    if (found == numbers_.end()) {
      scanner_.fail(token,
                    fmt::format("{} is not linked: no nonterminal of the source has the number {}",
                                token, bracket->number));
    }
    Site& site = sites_[found->second];
    if (std::exchange(site.linked, true)) {
      scanner_.fail(
          token,
          fmt::format("{} stands twice in the target; write each nonterminal once on each side",
                      token));
    }
    if (!bracket->name.empty() && bracket->name != rule.links[found->second].state) {
      scanner_.fail(token,
                    fmt::format("{} is linked to {}; give both the same name", token, site.token));
    }
    return {Kind::substitution, "", 0, found->second};
  }

  void read_features(PairRule& rule) {
    long double sum = 0;
    bool weighs = weighs_;
    for (std::size_t position = 0; position < tokens_.size(); ++position) {
      const std::string_view token = tokens_[position];
      const std::size_t equals = token.rfind('=');
      const std::string_view name = token.substr(0, equals);
      const double value =
          read_value(equals == nowhere ? token : token.substr(equals + 1), scanner_);
      const double weight = equals == nowhere ? weights_.of_unnamed(position) : weights_.of(name);
      if (weight != 0) sum += scaled_score(weight, value);  // The value may be infinite.
      weighs = weighs || name == own_feature;
      found_features_ = true;
    }
    if (weighs) rule.weight = power_of_e(sum, rule.location);
  }

  Scanner scanner_;
  FeatureWeights& weights_;
  bool weighs_;
  bool found_features_ = false;
  // Of the current rule.
  std::vector<std::string_view> tokens_;
  std::vector<Site> sites_;
  absl::flat_hash_map<std::string, std::uint32_t> numbers_;
};

bool is_token(const std::string& text) {
  return !text::has_space(text) && text.find(bars) == nowhere;
}

std::string bracket_text(const std::string& state, const PairRule& rule,
                         const std::string& number = "") {
  if (!is_token(state) || state.find_first_of("[],") != nowhere) {
    throw Error(rule.location,
                fmt::format("the format scfg cannot spell the state {}; write the grammar as .stag",
                            cite(state)));
  }
  return fmt::format("[{}{}{}]", state, number.empty() ? "" : ",", number);
}

void write_side(const grammar::Side& side, const PairRule& rule, std::string& text) {
  const auto is_leaf = [](const PairNode& node) {
    return node.children == 0 && node.kind != Kind::foot && (!node.is_site() || node.name.empty());
  };
  if (side[0].kind != Kind::label || side[0].name != rule.left || side.size() == 1 ||
      !std::all_of(side.begin() + 1, side.end(), is_leaf)) {
    throw Error(rule.location,
                "the format scfg needs each side of a rule to be words and substitution sites "
                "under the label of its state; write the grammar as .stag");
  }
  text += " |||";
  for (const PairNode& node : side) {
    if (node.is_site()) {
      text +=
          ' ' + bracket_text(rule.links[node.index].state, rule, std::to_string(node.index + 1));
    } else if (node.is_word()) {
      if (!is_token(node.name) || bracket_of(node.name) || node.name == no_word ||
          is_split_bracket(std::string_view(text).substr(text.rfind(' ') + 1), node.name)) {
        throw Error(
            rule.location,
            fmt::format("the format scfg cannot spell the word {}; write the grammar as .stag",
                        cite(node.name)));
      }
      text += ' ' + node.name;
    }
  }
}

void write_scfg_rule(const PairRule& rule, std::string& text) {
  text += bracket_text(rule.left, rule);
  write_side(rule.source, rule, text);
  write_side(rule.target, rule, text);
  if (rule.weight) {
    if (rule.weight->is_negative()) {
      throw Error(rule.location, "a negative weight is no power of e; write the grammar as .stag");
    }
    text +=
        fmt::format(" ||| {}={}", own_feature, static_cast<double>(rule.weight->magnitude().log()));
  } else if (is_feature(std::string_view(text).substr(text.rfind(' ') + 1))) {
    text += " |||";
  }
  text += '\n';
}

}  // namespace

grammar::SynchronousGrammar read_scfg(const SourcePointer& source, const HieroOptions& options,
                                      Warnings& warnings) {
  FeatureWeights weights(options.weights);
  ScfgReader reader(source, weights, options.weights != nullptr);
  grammar::SynchronousGrammar grammar{
      .form = grammar::SynchronousGrammar::Form::hiero, .rules = reader.read(), .log_linear = true};
  if (grammar.rules.empty()) {
    throw Error({source}, "the grammar is empty; write rules such as '[X] ||| a [X,1] ||| [1] b'");
  }
  if (options.weights && reader.found_features() && !weights.used()) {
    warnings.push_back(warning({options.weights},
                               "no rule has any of these features, so each weighs 1; unnamed "
                               "features are called PhraseModel_0 and up"));
  } else if (const auto name = weights.foreign_name()) {
    warnings.push_back(warning({options.weights},
                               fmt::format("{} weighs nothing, and the unnamed features count 0; "
                                           "here they are called PhraseModel_0 and up",
                                           cite(*name))));
  }
  grammar.start = options.glue ? "S" : grammar::hiero_start(grammar.rules, grammar.rules[0].left);
  grammar.start_location = grammar.rules[0].location;
  grammar::mark_glue(grammar, options.glue);
  if (options.glue) {
    std::optional<Number> weight;
    if (options.weights) weight = power_of_e(weights.of("Glue"), {options.weights});
    grammar::add_glue(grammar, weight);
  }
  return grammar;
}

std::string write_scfg(const grammar::SynchronousGrammar& grammar) {
  grammar::require_linear(grammar, "the format scfg");
  // The format has no line for the start symbol, so its rules go first.
  std::string first;
  std::string others;
  for (const PairRule& rule : grammar.rules)
    write_scfg_rule(rule, rule.left == grammar.start ? first : others);
  const std::string named = first.empty() ? "" : grammar::hiero_start(grammar.rules, grammar.start);
  if (named != grammar.start) {
    throw Error(
        fmt::format("the format scfg starts from S, GOAL or the first left side, and so not from "
                    "{}; write the grammar as .stag",
                    cite(grammar.start)));
  }
  return first + others;
}

}  // namespace ponens::formats
