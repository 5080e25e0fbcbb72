#include "tests/support/random_program.h"

#include "absl/algorithm/container.h"
#include "absl/strings/str_join.h"
#include "tests/support/random_grammar.h"

namespace ponens::tests {
namespace {

std::string random_constant(char sort, Random& random) {
  return sort == 'p' ? random.pick<std::string>({"0", "0", "1", "2", "5"})
                     : random.pick<std::string>({R"("a")", R"("b")"});
}

std::string rule_text(const RandomProgram::Rule& rule, Random& random) {
  Words premises;
  Words conditions;
  for (const auto& item : rule.premises) premises.push_back(item.text());
  for (const auto& item : rule.conditions) conditions.push_back(item.text());
  for (const auto& item : rule.negations) conditions.push_back("not " + item.text());
  for (const auto& [left, mark, right, offset] : rule.comparisons) {
    conditions.push_back(fmt::format("{} {} {}", left, mark, right));
    if (offset != 0) conditions.back() += fmt::format(" {:+}", offset);
  }
  random.shuffle(premises);
  random.shuffle(conditions);
  std::string text = (rule.weight.text.empty() ? "" : rule.weight.text + " :: ") + rule.head.text();
  if (!premises.empty()) text += " :- " + absl::StrJoin(premises, ", ");
  if (!conditions.empty()) text += " if " + absl::StrJoin(conditions, ", ");
  return text + ".\n";
}

}  // namespace

// Positive items come first, and the rest of a rule uses only the variables that they bind.
class RandomProgram::RuleMaker {
 public:
  RuleMaker(const RandomProgram& program, Random& random) : program_(program), random_(random) {}

  // A base rule uses lower strata only, so that recursion has something to start from.
  Rule make(const Predicate& head, bool base) {
    Rule rule{.weight = random_.pick(program_.weights_)};
    const int top = head.stratum - (base ? 1 : 0);
    for (int count = random_.pick<int>({0, 1, 1, 1, 2, 2, 2, 3}); count > 0; --count) {
      rule.premises.push_back(binding_item(!base && random_.percent(40) ? head : predicate(top)));
    }
    for (int count = random_.pick<int>({0, 0, 0, 1, 1, 2}); count > 0; --count) {
      rule.conditions.push_back(binding_item(predicate(top)));
    }
    while (random_.percent(20)) rule.negations.push_back(item(predicate(head.stratum - 1), 35));
    while (random_.percent(20)) rule.comparisons.push_back(comparison());
    rule.head = item(head, 0);
    return rule;
  }

 private:
  Predicate predicate(int top) {
    for (;;) {
      Predicate chosen = random_.pick(program_.predicates_);
      if (chosen.stratum <= top) return chosen;
    }
  }

  Item binding_item(const Predicate& chosen) {
    Item made{chosen.name};
    for (const char sort : chosen.sorts) {
      if (random_.percent(15)) {
        made.arguments.push_back(random_.percent(70) ? "_" : random_constant(sort, random_));
        continue;
      }
      const Words names = sort == 'p' ? Words{"I", "J", "K", "L"} : Words{"X", "Y", "Z"};
      made.arguments.push_back(bound_[sort].emplace_back(random_.pick(names)));
    }
    return made;
  }

  std::string known(char sort) {
    const bool constant = bound_[sort].empty() || random_.percent(8);
    return constant ? random_constant(sort, random_) : random_.pick(bound_[sort]);
  }

  Item item(const Predicate& chosen, int wildcard_chance) {
    Item made{chosen.name};
    for (const char sort : chosen.sorts) {
      made.arguments.push_back(random_.percent(wildcard_chance) ? "_" : known(sort));
    }
    return made;
  }

  Comparison comparison() {
    if (random_.percent(25)) return {known('s'), random_.percent(70) ? "!=" : "=", known('s')};
    return {known('p'), random_.pick<std::string>({"=", "!=", "<", "<=", ">", ">="}), known('p'),
            random_.pick<int>({0, 0, 0, 1, -1, 2})};
  }

  const RandomProgram& program_;
  Random& random_;
  std::map<char, Words> bound_;
};

std::string RandomProgram::Item::text() const {
  return arguments.empty() ? name : name + "(" + absl::StrJoin(arguments, ", ") + ")";
}

RandomProgram::RandomProgram(Random& random)
    : weights_(random_weights(random)),
      predicates_{{"initial", "p"}, {"final", "p"},  {"position", "p"},
                  {"word", "psp"},  {"word", "psp"}, {"pair", "ss"}},
      strata_(1) {
  for (const char* left : {R"("a")", R"("b")"}) {
    for (const char* right : {R"("a")", R"("b")"}) {
      if (strata_[0].empty() || random.percent(60)) {
        strata_[0].push_back({{"pair", {left, right}}, random.pick(weights_)});
      }
    }
  }
  const Words sorts{"", "s", "p", "sp", "pp", "spp", "psp", "pps", "spps", "ppp", "pppp"};
  for (int index = 0, count = random.between(2, 4); index < count; ++index) {
    if (index == 0 || random.percent(50)) strata_.emplace_back();
    predicates_.push_back(
        {fmt::format("p{}", index), random.pick(sorts), static_cast<int>(strata_.size() - 1)});
  }
  Rule goal{{"goal"}};
  goal.premises = {{predicates_.back().name, Words(predicates_.back().sorts.size(), "_")}};
  for (const Predicate& head : predicates_) {
    for (int count = head.stratum == 0 ? 0 : random.between(2, 3); count > 0; --count) {
      const Rule rule = RuleMaker(*this, random).make(head, count == 1);
      const bool is_fact = rule.premises.empty() && rule.conditions.empty();
      // Repeated facts are merged, which the evaluator need not know of.
      strata_[head.stratum].push_back(rule);
      if (is_fact) strata_[head.stratum].back().conditions.push_back({"initial", {"_"}});
    }
  }
  predicates_.push_back({"goal", "", static_cast<int>(strata_.size())});
  strata_.push_back({goal});
}

RandomProgram::Facts RandomProgram::random_automaton(Random& random) const {
  Facts facts;
  const int states = random.between(2, 4);
  const bool forward = random.percent(40);
  for (int from = 0; from < states; ++from) {
    const std::string state = std::to_string(from);
    facts.push_back({{"position", {state}}});
    if (from == 0 || random.percent(20)) facts.push_back({{"initial", {state}}});
    if (from == states - 1 || random.percent(20)) {
      facts.push_back({{"final", {state}}, random.pick(weights_)});
    }
    for (int to = forward ? from + 1 : 0; to < states; ++to) {
      for (const char* word : {R"("a")", R"("b")"}) {
        if (!random.percent(to == from + 1 ? 70 : 20) && !(to == 1 && from == 0)) continue;
        facts.push_back({{"word", {state, word, std::to_string(to)}}, random.pick(weights_)});
      }
    }
  }
  return facts;
}

RandomProgram::Facts RandomProgram::chain(const Words& sentence) {
  Facts facts{
      {{"initial", {"0"}}}, {{"position", {"0"}}}, {{"final", {std::to_string(sentence.size())}}}};
  for (std::size_t index = 0; index < sentence.size(); ++index) {
    const std::string next = std::to_string(index + 1);
    facts.push_back({{"position", {next}}});
    facts.push_back({{"word", {std::to_string(index), '"' + sentence[index] + '"', next}}});
  }
  return facts;
}

std::string RandomProgram::text(const Facts& input, Random& random) const {
  Words lines;
  for (const auto& stratum : strata_) {
    for (const Rule& rule : stratum) lines.push_back(rule_text(rule, random));
  }
  random.shuffle(lines);
  for (const Rule& fact : input) lines.push_back(rule_text(fact, random));
  return absl::StrJoin(lines, "");
}

std::vector<RandomProgram::Item> RandomProgram::patterns() const {
  std::vector<Item> all;
  for (const auto& [name, sorts, stratum] : predicates_) {
    if (stratum > 0) all.push_back({name, Words(sorts.size(), "_")});
  }
  return all;
}

bool RandomProgram::is_light() const {
  return absl::c_all_of(weights_, [](const Written& weight) { return weight.value <= 1; });
}

}  // namespace ponens::tests
