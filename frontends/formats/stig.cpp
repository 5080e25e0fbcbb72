#include "frontends/formats/stig.h"

#include <algorithm>

#include "absl/container/flat_hash_map.h"
#include "absl/strings/ascii.h"
#include "fmt/format.h"
#include "frontends/formats/tiburon.h"
#include "frontends/formats/tiburon_writer.h"
#include "frontends/grammar/insertion.h"

namespace ponens::formats {
namespace {

using grammar::AdjoiningSite;
using grammar::Direction;
using grammar::InsertionRule;
using grammar::PairNode;
using tiburon::Spelling;
using Kind = PairNode::Kind;

constexpr tiburon::Notation stig_notation{"!@*", "<=>"};
constexpr Stops field_stops(";%");
constexpr std::array side_names{"source", "target"};

bool is_site_name(std::string_view name) {
  return !name.empty() && std::ranges::all_of(name, [](char byte) {
    return absl::ascii_isalnum(byte) || !absl::ascii_isascii(byte) || byte == '_' || byte == '-' ||
           byte == '\'';
  });
}

void take_separator(Scanner& scanner, const char* expected) {
  scanner.skip_spaces();
  if (!scanner.rest().starts_with(stig_notation.separator)) scanner.fail(scanner.rest(), expected);
  scanner.take(stig_notation.separator.size());
  scanner.skip_spaces();
}

// Reads the rule at the scanner.
class RuleReader {
 public:
  explicit RuleReader(Scanner& scanner)
      : scanner_(scanner), rule_{.location = scanner.location(scanner.rest())} {}

  InsertionRule read() && {
    read_side(0);
    take_separator(scanner_,
                   "expected '<=>' and the target; a rule is two trees, as in 'A(a) <=> B(b)'");
    read_side(1);
    if (grammar::direction_of(rule_.sides[0]).has_value() !=
        grammar::direction_of(rule_.sides[1]).has_value()) {
      scanner_.fail(spellings_[1][0].text,
                    fmt::format("only the {} has a foot; a rule has one on each side, or none",
                                side_names[grammar::direction_of(rule_.sides[0]) ? 0 : 1]));
    }
    if (scanner_.at('#')) {
      scanner_.take(1);
      rule_.weight = scanner_.weight(take_field());
    }
    while (scanner_.at(';')) read_declaration();
    if (!tiburon::at_rule_end(scanner_)) {
      scanner_.fail(scanner_.rest(),
                    "the rule should have ended; it closes with '# weight', then '; a RL 0.5' for "
                    "each adjoining site, and a comment starts with '%'");
    }
    check_marks();
    return std::move(rule_);
  }

 private:
  // A link such as "!1" or an adjoining site such as "@a", and where each side has it.
  struct Mark {
    std::string_view text;
    std::uint32_t index = 0;  // Of a link.
    std::array<std::optional<std::size_t>, 2> nodes;
    bool declared = false;
  };

  std::string_view take_field() {
    scanner_.skip_spaces();
    const std::string_view field = scanner_.take(scanner_.token_end(field_stops));
    scanner_.skip_spaces();
    return field;
  }

  void read_side(std::size_t side) {
    tiburon::read_tree(scanner_, spellings_[side], stig_notation);
    for (const Spelling& symbol : spellings_[side])
      rule_.sides[side].push_back(node_of(symbol, side));
    if (rule_.sides[side].size() == 1 && rule_.sides[side][0].kind == Kind::label) {
      scanner_.fail(
          spellings_[side][0].text,
          "a side needs a label above its words; write it as A(a), or as A(*e*) if it has none");
    }
    check_foot(side);
  }

  PairNode node_of(const Spelling& symbol, std::size_t side) {
    const std::string_view suffix = symbol.suffix;
    if (symbol.text == "*e" && suffix == "*")
      return {Kind::label, grammar::empty_label, symbol.children};
    if (symbol.text == "*") {
      scanner_.fail(symbol.text,
                    R"(a foot has the label of its root; write it as A*, or "*" for a word)");
    }
    PairNode node{Kind::label,
                  tiburon::word_of({symbol.text, symbol.children, symbol.in_brackets}, scanner_),
                  symbol.children};
    if (suffix.empty()) return node;
    if (suffix[0] == '@') {
      mark_sites(symbol, side);
      return node;
    }
    const bool is_link = suffix[0] == '!' && suffix.size() > 1 &&
                         std::ranges::all_of(suffix.substr(1), absl::ascii_isdigit);
    if (!is_link && suffix != "*") fail_at_suffix(suffix);
    if (symbol.children > 0) {
      scanner_.fail(suffix, fmt::format("a {} is a leaf; remove its children",
                                        is_link ? "substitution site" : "foot"));
    }
    node.kind = is_link ? Kind::substitution : Kind::foot;
    if (is_link) node.index = mark(suffix, side).index;
    return node;
  }

  void mark_sites(const Spelling& symbol, std::size_t side) {
    if (symbol.children == 0) {
      scanner_.fail(symbol.suffix,
                    "an adjoining site needs a node with children, as in A@a(b); put a word with "
                    "'@' in double quotes");
    }
    for (std::string_view rest = symbol.suffix; !rest.empty();) {
      const std::string_view site = rest.substr(0, rest.find('@', 1));
      if (!is_site_name(site.substr(1))) fail_at_suffix(site);
      mark(site, side);
      rest.remove_prefix(site.size());
    }
  }

  [[noreturn]] void fail_at_suffix(std::string_view suffix) const {
    scanner_.fail(
        suffix,
        fmt::format("{} is no mark; write A!1 for a substitution site, A@a for an adjoining site "
                    "and A* for the foot, or put the symbol in double quotes",
                    cite(suffix)));
  }

  static std::string name_of(std::string_view mark) {
    return mark[0] == '!' ? fmt::format("the link {}", mark)
                          : fmt::format("the site {}", cite(mark.substr(1)));
  }

  // At the node that is read next.
  const Mark& mark(std::string_view text, std::size_t side) {
    const auto [entry, added] = numbers_.try_emplace(text, marks_.size());
    if (added) marks_.push_back({text, text[0] == '!' ? links_++ : 0});
    Mark& found = marks_[entry->second];
    if (found.nodes[side]) {
      scanner_.fail(text, fmt::format("{} stands twice in the {}; write it once on each side",
                                      name_of(text), side_names[side]));
    }
    found.nodes[side] = rule_.sides[side].size();
    return found;
  }

  void check_foot(std::size_t side) {
    const grammar::Side& tree = rule_.sides[side];
    const auto foot = std::ranges::find(tree, Kind::foot, &PairNode::kind);
    if (foot == tree.end()) return;
    const auto fail = [&](auto node, const std::string& message) {
      scanner_.fail(spellings_[side][node - tree.begin()].text, message);
    };
    const auto second = std::ranges::find(foot + 1, tree.end(), Kind::foot, &PairNode::kind);
    if (second != tree.end()) fail(second, "this is a second foot, and a side has at most one");
    if (foot->name != tree[0].name) {
      fail(foot, fmt::format("the foot has the label {}, but its root has {}; give both the same",
                             cite(foot->name), cite(tree[0].name)));
    }
    const bool first = foot == std::ranges::find(tree, 0U, &PairNode::children);
    const bool last = foot + 1 == tree.end();
    if (first && last) fail(foot, "an auxiliary tree needs a leaf besides its foot; add one");
    if (!first && !last) {
      fail(foot,
           "the foot must be the leftmost or the rightmost leaf; a tree that wraps around its foot "
           "needs a .stag file");
    }
  }

  void read_declaration() {
    scanner_.take(1);
    const std::string_view name = take_field();
    const std::string_view letters = take_field();
    const std::string_view number = take_field();
    if (letters.size() != 2 || letters.find_first_not_of("LR") != std::string_view::npos ||
        number.empty()) {
      scanner_.fail(name,
                    "expected a site, its direction (L or R) in the source and the target, and its "
                    "probability, as in '; a RL 0.9'");
    }
    const auto found = numbers_.find('@' + std::string(name));
    if (found == numbers_.end()) {
      scanner_.fail(name,
                    fmt::format("no node has the site {}; mark one on each side, as in A@{}(...)",
                                cite(name), name));
    }
    Mark& site = marks_[found->second];
    if (std::exchange(site.declared, true)) {
      scanner_.fail(name,
                    fmt::format("{} is declared twice; remove one of the two", name_of(site.text)));
    }
    const semirings::Number probability = scanner_.weight(number);
    if (probability.is_negative() || grammar::complement(probability).is_negative()) {
      scanner_.fail(number, fmt::format("the probability of {} must lie between 0 and 1",
                                        name_of(site.text)));
    }
    rule_.sites.push_back({std::string(name),
                           nodes_of(site),
                           {Direction{letters[0]}, Direction{letters[1]}},
                           probability});
    for (const std::size_t side : {0, 1})
      check_spine(rule_.sites.back(), side, letters.substr(side));
  }

  [[nodiscard]] std::array<std::size_t, 2> nodes_of(const Mark& mark) const {
    if (!mark.nodes[0] || !mark.nodes[1]) {
      scanner_.fail(mark.text,
                    fmt::format("{} is not paired: the {} lacks it; write it once on each side",
                                name_of(mark.text), side_names[mark.nodes[0] ? 1 : 0]));
    }
    return {*mark.nodes[0], *mark.nodes[1]};
  }

  // The other direction would put words on both sides of the foot.
  void check_spine(const AdjoiningSite& site, std::size_t side, std::string_view letter) const {
    const grammar::Side& tree = rule_.sides[side];
    const auto direction = grammar::direction_of(tree);
    if (!direction || direction == site.directions[side]) return;
    const std::size_t foot = std::ranges::find(tree, Kind::foot, &PairNode::kind) - tree.begin();
    if (foot < site.nodes[side] || foot >= grammar::subtree_end(tree, site.nodes[side])) return;
    scanner_.fail(letter,
                  fmt::format("the site {0} is on the spine of the {1}, whose direction is {2}; "
                              "give the site the direction {2} there too",
                              cite(site.name), side_names[side], static_cast<char>(*direction)));
  }

  void check_marks() const {
    for (const Mark& mark : marks_) {
      std::ignore = nodes_of(mark);
      if (mark.text[0] == '!' || mark.declared) continue;
      scanner_.fail(mark.text, fmt::format("{} is not declared; end the rule with its directions "
                                           "and probability, as in '; {} RL 0.5'",
                                           name_of(mark.text), mark.text.substr(1)));
    }
  }

  Scanner& scanner_;
  InsertionRule rule_;
  std::array<std::vector<Spelling>, 2> spellings_;
  std::vector<Mark> marks_;
  absl::flat_hash_map<std::string_view, std::size_t> numbers_;  // Into `marks_`.
  std::uint32_t links_ = 0;
};

std::array<std::string, 2> read_starts(Scanner& scanner) {
  constexpr const char* expected =
      "expected the two start symbols, as in 'S <=> S', on a line of their own before the rules; a "
      "title or a comment starts with '%'";
  const auto take_start = [&] {
    const Spelling symbol = tiburon::take_symbol(scanner, false, stig_notation);
    if (symbol.text.empty() || !symbol.suffix.empty()) scanner.fail(symbol.text, expected);
    return tiburon::word_of(symbol, scanner);
  };
  std::array<std::string, 2> starts{take_start()};
  take_separator(scanner, expected);
  starts[1] = take_start();
  scanner.skip_spaces();
  if (!tiburon::at_rule_end(scanner)) scanner.fail(scanner.rest(), expected);
  return starts;
}

// With a mark after it, or as a start symbol, even *e* is a label.
std::string marked_label(const std::string& label) {
  return tiburon::label_text(label, label == grammar::empty_label);
}

void write_side(const InsertionRule& rule, std::size_t side, std::string& text) {
  const grammar::Side& nodes = rule.sides[side];
  std::vector<std::string> marks(nodes.size());
  for (const AdjoiningSite& site : rule.sites) marks[site.nodes[side]] += '@' + site.name;
  tiburon::TreeWriter tree(text);
  for (std::size_t index = 0; index < nodes.size(); ++index) {
    const PairNode& node = nodes[index];
    std::string& mark = marks[index];
    if (node.kind == Kind::foot) mark = "*";
    if (node.is_site()) mark = fmt::format("!{}", node.index + 1);
    tree.add(mark.empty() ? tiburon::label_text(node.name) : marked_label(node.name) + mark,
             node.children);
  }
}

}  // namespace

grammar::SynchronousGrammar read_stig(const SourcePointer& source, Warnings& warnings) {
  Scanner scanner(source);
  auto classical = std::make_shared<grammar::InsertionGrammar>();
  if (!tiburon::next_statement(scanner)) {
    scanner.fail(scanner.rest(),
                 "the grammar is empty; write its two start symbols, then its rules");
  }
  classical->start_location = scanner.location(scanner.rest());
  classical->starts = read_starts(scanner);
  while (tiburon::next_statement(scanner)) classical->rules.push_back(RuleReader(scanner).read());
  return grammar::with_states(std::move(classical), warnings);
}

std::string write_stig(const grammar::SynchronousGrammar& grammar) {
  if (!grammar.classical) {
    throw Error("this grammar has states, which the format stig lacks; write it as .stag");
  }
  const auto& [source, target] = grammar.classical->starts;
  std::string text = marked_label(source) + " <=> " + marked_label(target) + '\n';
  for (const InsertionRule& rule : grammar.classical->rules) {
    write_side(rule, 0, text);
    text += " <=> ";
    write_side(rule, 1, text);
    text += tiburon::weight_and_tie_text(rule.weight, {});
    for (const auto& [name, nodes, directions, probability] : rule.sites) {
      text += fmt::format(" ; {} {}{} {}", name, static_cast<char>(directions[0]),
                          static_cast<char>(directions[1]), probability.text());
    }
    text += '\n';
  }
  return text;
}

}  // namespace ponens::formats
