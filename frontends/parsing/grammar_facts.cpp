#include "frontends/parsing/grammar_facts.h"

#include "absl/container/flat_hash_set.h"
#include "fmt/format.h"

namespace ponens::parsing {
namespace {

using engine::PredicateId;
using engine::Program;
using engine::Term;

PredicateId required(const Program& program, const char* name, std::size_t arity,
                     const Location& location, const char* what, const char* fix) {
  const auto found = program.find_predicate(name, arity);
  if (!found) {
    throw Error(location,
                fmt::format("this is {}, and the schema does not read those (as `{}` with "
                            "{} arguments); {}",
                            what, name, arity, fix));
  }
  return *found;
}

void add(Program& program, PredicateId predicate, std::initializer_list<Term> arguments,
         const engine::Weighting& weight, const Location& location) {
  const Term item = program.terms->compound(program.predicates[predicate].name, arguments);
  program.add_fact({predicate, item, weight, location});
}

void add_start(const grammar::RuleSet& grammar, const char* name, Program& program) {
  add(program, program.predicate(name, 1, grammar.start_location),
      {program.terms->atom(grammar.start)}, {}, grammar.start_location);
}

void add_context_free(const grammar::RuleSet& grammar, Program& program) {
  const PredicateId predicate =
      required(program, "rule", 2, grammar.rules[0].location, "a context-free rule",
               "use a schema that has `include cfg.`, such as earley");
  add_start(grammar, "start", program);
  engine::TermStore& terms = *program.terms;
  std::vector<Term> right;
  for (const grammar::Rule& rule : grammar.rules) {
    right.clear();
    for (const grammar::Symbol& symbol : rule.right) {
      right.push_back(symbol.nonterminal ? terms.atom(symbol.name) : terms.string(symbol.name));
    }
    add(program, predicate, {terms.atom(rule.left), terms.list(right)}, rule.weight, rule.location);
  }
}

// Puts a tree grammar in normal form, with a new state for each different inner subtree.
class TreeFacts {
 public:
  TreeFacts(const grammar::RuleSet& grammar, Program& program)
      : program_(program),
        terms_(*program.terms),
        transition_(required(program, "transition", 3, grammar.rules[0].location,
                             "a rule of a tree grammar", fix)) {
    taken_.insert(terms_.atom(grammar.start));
    for (const grammar::Rule& rule : grammar.rules) taken_.insert(terms_.atom(rule.left));
  }

  void add_rule(const grammar::Rule& rule) {
    const Term left = terms_.atom(rule.left);
    if (rule.right[0].nonterminal) {
      add(program_, required(program_, "chain_rule", 2, rule.location, "a chain rule", fix),
          {left, terms_.atom(rule.right[0].name)}, rule.weight, rule.location);
      return;
    }
    // Read backwards, a node's children are the states on top of the stack, the first uppermost.
    std::vector<Term> states;
    for (std::size_t index = rule.right.size(); index-- > 0;) {
      const grammar::Symbol& symbol = rule.right[index];
      if (symbol.nonterminal) {
        states.push_back(terms_.atom(symbol.name));
        continue;
      }
      const std::vector<Term> children(states.rbegin(), states.rbegin() + symbol.children);
      states.resize(states.size() - children.size());
      const Term label = terms_.string(symbol.name);
      const Term list = terms_.list(children);
      if (index == 0)
        return add(program_, transition_, {left, label, list}, rule.weight, rule.location);
      const auto [entry, added] = inner_.try_emplace({label, list});
      if (added) {
        entry->second = new_state(symbol.name, children);
        add(program_, transition_, {entry->second, label, list}, {}, rule.location);
      }
      states.push_back(entry->second);
    }
  }

 private:
  static constexpr const char* fix = "use a schema that has `include rtg.`, such as bar-hillel";

  // It is named after its subtree, if that is short.
  Term new_state(const std::string& label, std::span<const Term> children) {
    constexpr std::size_t longest = 60;
    std::string name = label;
    for (std::size_t index = 0; index < children.size() && name.size() <= longest; ++index) {
      name += fmt::format("{}{}{}", index == 0 ? "(" : " ", terms_.text(children[index]),
                          index + 1 == children.size() ? ")" : "");
    }
    if (name.size() > longest) name = fmt::format("{}#{}", label, inner_.size());
    while (!taken_.insert(terms_.atom(name)).second) name += '\'';
    return terms_.atom(name);
  }

  Program& program_;
  engine::TermStore& terms_;
  PredicateId transition_;
  absl::flat_hash_set<Term> taken_;
  absl::flat_hash_map<std::pair<Term, Term>, Term> inner_;
};

}  // namespace

void add_facts(const grammar::RuleSet& grammar, Program& program) {
  if (grammar.kind == grammar::Kind::context_free) return add_context_free(grammar, program);
  TreeFacts facts(grammar, program);
  add_start(grammar, "root", program);
  for (const grammar::Rule& rule : grammar.rules) facts.add_rule(rule);
}

}  // namespace ponens::parsing
