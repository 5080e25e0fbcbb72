#include "frontends/parsing/proof_tree.h"

#include "absl/algorithm/container.h"
#include "engine/proofs/tree_value.h"
#include "engine/terms/term_text.h"
#include "frontends/grammar/rule_set.h"

namespace ponens::parsing {
namespace {

using engine::Term;
using engine::TermKind;
using engine::TermStore;

// A proof shares its parts, so its tree can be exponentially larger.
constexpr std::size_t most_nodes = 20'000'000;

// Takes a tree's nodes in preorder.
class Builder {
 public:
  explicit Builder(const TermStore& terms) : terms_(terms) {}

  void phrase(Term label, std::size_t children) {
    const TermKind kind = terms_.kind(label);
    const bool is_text = kind == TermKind::atom || kind == TermKind::string;
    add({is_text ? std::string(terms_.text(label)) : term_text(terms_, label),
         static_cast<std::uint32_t>(children)});
  }
  void word(Term word) {
    add({std::string(terms_.text(word)), 0, true});
    result_.words.push_back(word);
  }
  // In place of a child that was announced.
  void nothing() {
    if (!open_.empty()) --result_.tree.nodes[open_.back().node].children;
    take_place();
  }
  std::optional<ProofTree> finish() && {
    if (result_.tree.nodes.empty()) return {};
    return std::move(result_);
  }

 private:
  struct Open {
    std::size_t node;
    std::uint32_t missing;
  };

  void take_place() {
    if (!open_.empty() && --open_.back().missing == 0) open_.pop_back();
  }
  void add(Tree::Node node) {
    if (result_.tree.nodes.size() == most_nodes) throw Error("the best tree is too large to write");
    take_place();
    if (node.children > 0) open_.push_back({result_.tree.nodes.size(), node.children});
    result_.tree.nodes.push_back(std::move(node));
  }

  const TermStore& terms_;
  ProofTree result_;
  std::vector<Open> open_;
};

std::optional<ProofTree> from_value(Term value, const TermStore& terms) {
  if (value == engine::no_term) return {};
  Builder builder(terms);
  const Term node = terms.find_text(TermKind::atom, "node");
  for (std::vector<Term> pending{value}; !pending.empty();) {
    const Term next = pending.back();
    pending.pop_back();
    if (terms.kind(next) == TermKind::string) {
      builder.word(next);
      continue;
    }
    const auto parts = terms.arguments(next);
    std::vector<Term> children;
    if (terms.functor(next) != node || parts.size() != 2 || !terms.elements(parts[1], children)) {
      return {};
    }
    builder.phrase(parts[0], children.size());
    pending.insert(pending.end(), children.rbegin(), children.rend());
  }
  return std::move(builder).finish();
}

// The proof's facts of the grammar's rules, chain rules too, left to right.
std::vector<Term> rules_used(const engine::Proof& proof, const TermStore& terms) {
  const auto is_rule = [&](Term item) {
    const std::string_view name = terms.text(terms.functor(item));
    const std::size_t arity = terms.arguments(item).size();
    return ((name == "rule" || name == "chain_rule") && arity == 2) ||
           (name == "transition" && arity == 3);
  };
  std::vector<std::size_t> counts;
  for (const auto& line : proof.lines) {
    std::size_t count = line.step.fact != nullptr && is_rule(line.item) ? 1 : 0;
    for (const std::uint32_t premise : line.premises) count += counts[premise];
    counts.push_back(std::min(count, most_nodes));
  }
  if (counts.back() == most_nodes) throw Error("the best tree is too large to write");

  std::vector<Term> rules;
  for (std::vector<std::size_t> pending{counts.size() - 1}; !pending.empty();) {
    const std::size_t index = pending.back();
    pending.pop_back();
    if (counts[index] == 0) continue;
    const auto& line = proof.lines[index];
    if (line.premises.empty()) rules.push_back(line.item);
    pending.insert(pending.end(), line.premises.rbegin(), line.premises.rend());
  }
  return rules;
}

std::optional<ProofTree> from_derivation(const std::vector<Term>& rules, const TermStore& terms) {
  if (rules.empty()) return {};
  Builder builder(terms);
  auto next = rules.begin();
  for (std::vector<Term> pending{terms.arguments(*next)[0]}; !pending.empty();) {
    const Term symbol = pending.back();
    pending.pop_back();
    if (terms.kind(symbol) == TermKind::string) {
      builder.word(symbol);
      continue;
    }
    if (next == rules.end()) return {};
    const auto rule = terms.arguments(*next);
    if (rule[0] != symbol) return {};
    if (terms.text(terms.functor(*next++)) == "chain_rule") {
      pending.push_back(rule[1]);
      continue;
    }
    const bool is_transition = rule.size() == 3;
    std::vector<Term> children;
    if (!terms.elements(rule.back(), children)) return {};
    if (!is_transition || !children.empty() || terms.kind(rule[1]) != TermKind::string) {
      builder.phrase(rule[is_transition ? 1 : 0], children.size());
    } else if (terms.text(rule[1]) == grammar::empty_label) {
      builder.nothing();
    } else {
      builder.word(rule[1]);
    }
    pending.insert(pending.end(), children.rbegin(), children.rend());
  }
  if (next != rules.end()) return {};
  return std::move(builder).finish();
}

}  // namespace

std::optional<ProofTree> tree_of(const engine::Proof& proof, const engine::Program& program,
                                 TermStore& terms) {
  if (absl::c_any_of(program.rules,
                     [](const engine::Rule& rule) { return rule.tree.has_value(); })) {
    return from_value(tree_value(proof, terms), terms);
  }
  return from_derivation(rules_used(proof, terms), terms);
}

}  // namespace ponens::parsing
