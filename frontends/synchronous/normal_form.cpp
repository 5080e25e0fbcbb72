#include "frontends/synchronous/normal_form.h"

#include <algorithm>
#include <iterator>
#include <string>
#include <utility>
#include <vector>

#include "frontends/grammar/repeats.h"
#include "frontends/synchronous/cutter.h"
#include "frontends/synchronous/factorize.h"
#include "frontends/synchronous/sides.h"
#include "frontends/transforms/normal_form.h"

namespace ponens::synchronous {
namespace {

using grammar::PairNode;
using grammar::PairRule;
using grammar::Side;
using grammar::SynchronousGrammar;

// A rule without any label would be a step for nothing.
void drop_cuts_without_labels(const PairRule& rule, bool flat, std::vector<Cut>& cuts) {
  std::vector<bool> labelled(cuts.size() + 1);
  const auto look = [&](const Side& side, Piece Cut::* piece) {
    const std::vector<std::uint32_t> owner = owners(side, cuts, piece);
    for (std::size_t node = 0; node < side.size(); ++node) {
      if (side[node].kind == PairNode::Kind::label) labelled[owner[node]] = true;
    }
  };
  look(rule.source, &Cut::source);
  if (!flat) look(rule.target, &Cut::target);
  std::vector<Cut> kept;
  for (std::size_t index = 0; index < cuts.size(); ++index) {
    if (!labelled[index + 1]) continue;
    // The outermost piece with a label stays in a rule that would have none.
    if (labelled[0]) kept.push_back(cuts[index]);
    labelled[0] = true;
  }
  cuts = std::move(kept);
}

// Within a cluster, pieces pair off from the smallest up, and one side may run out first.
std::vector<PairRule> cut_fully(const PairRule& rule, bool pair_leaves, const std::string& stem,
                                Cutter& cutter) {
  std::vector<Cut> cuts;
  for (const Cluster& cluster : cutter.clusters(rule, pair_leaves)) {
    const auto nth_smallest = [](const std::vector<Piece>& pieces, std::size_t place) {
      return pieces[pieces.size() - std::min(place, pieces.size())];
    };
    for (std::size_t place = std::max(cluster.sources.size(), cluster.targets.size()); place > 0;
         --place) {
      cuts.push_back({nth_smallest(cluster.sources, place), nth_smallest(cluster.targets, place),
                      cluster.has_foot});
    }
  }
  drop_cuts_without_labels(rule, cutter.target_is_flat(rule), cuts);
  return cutter.cut(rule, cuts, stem);
}

// Words are not linked, so any of one side may go with any of the other. In a string there is room
// for as many empty ones as the source needs.
std::vector<PairRule> cut_off_words(const PairRule& rule, const std::string& stem, Cutter& cutter) {
  if (!cutter.target_is_flat(rule)) return cut_fully(rule, true, stem, cutter);
  PairRule padded = rule;
  for (const PairNode& node : rule.source) {
    if (node.kind != PairNode::Kind::label || node.children > 0) continue;
    padded.target.push_back({PairNode::Kind::label, grammar::empty_label});
    ++padded.target[0].children;
  }
  std::vector<PairRule> parts = cut_fully(padded, true, stem, cutter);
  if (parts.size() == 1) return {rule};
  return parts;
}

bool is_chain(const PairRule& rule) {
  const Side site{{PairNode::Kind::substitution}};
  return rule.source == site && rule.target == site;
}

// In the tree grammar of the derivations they are ordinary chain rules.
SynchronousGrammar remove_chain_rules(const SynchronousGrammar& grammar, bool weighs) {
  grammar::RuleSet derivations = grammar::derivation_grammar(grammar);
  for (std::size_t index = 0; index < grammar.rules.size(); ++index) {
    std::vector<grammar::Symbol>& right = derivations.rules[index].right;
    right[0].name = std::to_string(index);
    if (is_chain(grammar.rules[index])) right.erase(right.begin());
  }
  Warnings unwanted;
  SynchronousGrammar result = without_rules(grammar);
  for (const grammar::Rule& rule : transforms::normal_form(derivations, weighs, unwanted).rules) {
    PairRule& copy = result.rules.emplace_back(grammar.rules[std::stoul(rule.right[0].name)]);
    copy.left = rule.left;
    copy.weight = rule.weight;
    copy.tie = rule.tie;
  }
  grammar::merge_into_firsts(result.rules, grammar::first_equals(result), true);
  return result;
}

}  // namespace

SynchronousGrammar normal_form(const SynchronousGrammar& grammar, bool weighs) {
  grammar::require_linear(grammar, "the normal form");
  if (grammar.form == Form::hiero) return factorize(grammar);
  Cutter cutter(grammar);
  SynchronousGrammar result = without_rules(grammar);
  for (const PairRule& rule : grammar::merge_repeats(grammar).rules) {
    for (const PairRule& part : cut_fully(rule, false, rule.left, cutter)) {
      std::vector<PairRule> parts = cut_off_words(part, rule.left, cutter);
      std::ranges::move(parts, std::back_inserter(result.rules));
    }
  }
  return std::ranges::any_of(result.rules, is_chain) ? remove_chain_rules(result, weighs) : result;
}

}  // namespace ponens::synchronous
