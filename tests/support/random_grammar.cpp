#include "tests/support/random_grammar.h"

#include <set>

#include "absl/algorithm/container.h"
#include "absl/strings/ascii.h"

namespace ponens::tests {
namespace {

bool is_nonterminal(const std::string& token) { return absl::ascii_isupper(token[0]); }
bool is_bracket(const std::string& token) { return token[0] == '(' || token == ")"; }
std::string random_word(Random& random) { return random.percent(60) ? "a" : "b"; }

// Finds every way in which right sides match parts of a row of tokens.
class Matcher {
 public:
  explicit Matcher(const Words& tokens) : tokens_(tokens), side_(std::ssize(tokens) + 1) {}

  [[nodiscard]] int item(const std::string& nonterminal, int from, int to) const {
    return ((nonterminal[0] - 'A') * side_ + from) * side_ + to;
  }
  void match(const std::string& left, std::span<const std::string> rest, int from, int at,
             GroundStep step) {
    if (rest.empty()) {
      step.head = item(left, from, at);
      derived.insert(step.head);
      steps.push_back(std::move(step));
    } else if (is_nonterminal(rest[0])) {
      step.premises.emplace_back();
      for (int to = at; to < side_; ++to) {
        step.premises.back() = item(rest[0], at, to);
        if (derived.contains(step.premises.back())) match(left, rest.subspan(1), from, to, step);
      }
    } else if (at + 1 < side_ && tokens_[at] == rest[0]) {
      match(left, rest.subspan(1), from, at + 1, std::move(step));
    }
  }

  std::set<int> derived;
  std::vector<GroundStep> steps;

 private:
  const Words& tokens_;
  int side_;
};

}  // namespace

std::vector<Written> random_weights(Random& random) {
  const Written half{"0.5", 0.5L};
  const Written tenth{"0.1", 0.1L};
  const Written third{"1/3", 1 / 3.0L};
  switch (random.below(6)) {
    case 0:
      return {{}};
    case 1:
      return {tenth, third, half, {"1", 1}, {"2", 2}, {"3", 3}};
    case 2:
      return {half, tenth, {"1e-110", 1e-110L}};
    default:
      return {tenth, third, half, {"0.2", 0.2L}, {"0.25", 0.25L}};
  }
}

RandomGrammar::RandomGrammar(Kind kind, Random& random)
    : kind_(kind), nonterminals_{"A", "B", "C", "D"} {
  nonterminals_.resize(random.between(1, 4));
  const std::vector<Written> weights = random_weights(random);
  for (const std::string& left : nonterminals_) {
    std::set<Words> rights;
    for (int tries = random.between(2, 5); tries > 0; --tries) {
      Words right = random_right_side(left, random);
      if (rights.insert(right).second) rules_.push_back({left, right, random.pick(weights)});
    }
  }
}

Words RandomGrammar::random_right_side(const std::string& left, Random& random) const {
  Words right;
  if (kind_ == Kind::tree) {
    add_random_tree(0, right, random);
    return right;
  }
  const bool binary = kind_ == Kind::binary;
  const int length = binary ? random.between(1, 2) : random.pick<int>({0, 1, 1, 1, 2, 2, 2, 3, 5});
  const int words = length == 1 ? 65 : binary ? 0 : 30;
  right.push_back("(" + left);
  for (int index = 0; index < length; ++index) {
    right.push_back(random.percent(words) ? random_word(random) : random.pick(nonterminals_));
  }
  right.emplace_back(")");
  return right;
}

void RandomGrammar::add_random_tree(int depth, Words& right, Random& random) const {
  if (depth < 2 && random.percent(depth == 0 ? 55 : 20)) {
    right.emplace_back(random.percent(50) ? "(f" : "(g");
    for (int children = random.between(1, 3 - depth); children > 0; --children) {
      add_random_tree(depth + 1, right, random);
    }
    right.emplace_back(")");
  } else if (random.percent(depth == 0 ? 30 : 60)) {
    right.push_back(random.pick(nonterminals_));
  } else {
    right.push_back(random.percent(25) ? "*e*" : random_word(random));
  }
}

std::string RandomGrammar::text() const {
  const bool of_trees = kind_ == Kind::tree;
  std::string text = of_trees ? "A\n" : "";
  for (const auto& [left, right, weight] : rules_) {
    text += left + " ->";
    for (const std::string& token : right) {
      if (of_trees) {
        text += token[0] == '(' ? " " + token.substr(1) + "(" : " " + token;
      } else if (!is_bracket(token)) {
        text += is_nonterminal(token) ? " " + token : " '" + token + "'";
      }
    }
    if (!weight.text.empty()) text += of_trees ? " # " + weight.text : " [" + weight.text + "]";
    text += '\n';
  }
  return text;
}

Grammar RandomGrammar::load() const {
  return Grammar::from_string(text(), kind_ == Kind::tree ? "rtg" : "cfg");
}

bool RandomGrammar::is_light() const {
  return absl::c_all_of(rules_, [](const Rule& rule) { return rule.weight.value <= 1; });
}

Words RandomGrammar::sentence(Random& random) const {
  constexpr std::size_t longest = 6;
  Words words;
  Words pending{"A"};
  for (int budget = 200; budget > 0 && !pending.empty() && words.size() < longest; --budget) {
    const std::string token = pending.back();
    pending.pop_back();
    if (token == "a" || token == "b") words.push_back(token);
    if (!is_nonterminal(token)) continue;
    Rule rule;
    while (rule.left != token) rule = random.pick(rules_);
    pending.insert(pending.end(), rule.right.rbegin(), rule.right.rend());
  }
  // A tree grammar may derive no words by no tree at all, which leaves nothing to check.
  const bool needs_a_word = words.empty() && kind_ == Kind::tree;
  if (needs_a_word || random.percent(15)) words.push_back(random_word(random));
  return words;
}

Truth RandomGrammar::derive(const Words& tokens, bool with_brackets) const {
  Matcher matcher(tokens);
  std::size_t known = 0;
  do {
    known = matcher.derived.size();
    matcher.steps.clear();
    for (Rule rule : rules_) {
      std::erase_if(rule.right, [&](const std::string& token) {
        return token == "*e*" || (is_bracket(token) && !with_brackets);
      });
      for (int from = 0; from <= std::ssize(tokens); ++from) {
        matcher.match(rule.left, rule.right, from, from, {0, rule.weight.value});
      }
    }
  } while (matcher.derived.size() > known);
  return weigh(matcher.steps, matcher.item("A", 0, std::ssize(tokens)));
}

Truth RandomGrammar::truth_of(const Words& sentence) const { return derive(sentence, false); }

Truth RandomGrammar::truth_of(const Tree& tree) const {
  Words tokens;
  std::vector<std::uint32_t> missing;
  for (const Tree::Node& node : tree.nodes) {
    if (!missing.empty()) --missing.back();
    tokens.push_back(node.leaf ? node.label : "(" + node.label);
    if (!node.leaf) missing.push_back(node.children);
    for (; !missing.empty() && missing.back() == 0; missing.pop_back()) tokens.emplace_back(")");
  }
  return derive(tokens, true);
}

}  // namespace ponens::tests
