#include "absl/algorithm/container.h"
#include "absl/container/flat_hash_set.h"
#include "fmt/format.h"
#include "frontends/api/contents.h"
#include "frontends/grammar/conversion.h"
#include "frontends/grammar/repeats.h"
#include "frontends/parsing/forest_grammar.h"
#include "frontends/parsing/grammar_facts.h"
#include "frontends/parsing/input_contents.h"
#include "frontends/parsing/input_deducer.h"
#include "frontends/parsing/library.h"

namespace ponens {
namespace {

using grammar::Kind;
using grammar::RuleSet;

// Only the forest is wanted, so the cheapest semiring does that has the same rules.
Settings for_forests(const Settings& asked) {
  const bool costs = engine::Evaluator::of(asked)->properties().costs;
  return {.semiring = costs ? asked.semiring : "boolean",
          .engine = asked.engine,
          .max_items = asked.max_items};
}

Grammar finished(parsing::ForestGrammar made, Warnings warnings) {
  RuleSet rules = std::move(made).finish();
  if (rules.rules.empty()) {
    warnings.push_back(warning({}, "the product is empty: the two sides have nothing in common"));
  }
  return Grammar::Contents::of(std::move(rules), std::move(warnings));
}

Grammar product_of_trees(const RuleSet& first, const RuleSet& other, const Settings& asked) {
  parsing::Assembly assembly(parsing::library().builtins.at("product-trees"), {}, nullptr);
  const RuleSet trees = first.kind == Kind::regular_tree ? first : grammar::to_tree_grammar(first);
  parsing::add_facts(trees, assembly.program);
  parsing::add_facts(other, assembly.program, "other_");
  Settings settings = for_forests(asked);
  settings.engine = Engine::agenda;  // There are no positions.
  const engine::Deducer deducer(std::move(assembly.program), std::move(assembly.query),
                                parsing::library(), settings, {});
  engine::TermStore terms(deducer.program().terms.get());
  parsing::ForestGrammar made(Kind::regular_tree, "start", settings.max_items);
  made.add_forest({deducer, deducer.deduce(terms, {}), terms});
  return finished(std::move(made), deducer.program().warnings);
}

RuleSet grammar_of_trees(std::span<const Input> inputs) {
  RuleSet trees{Kind::regular_tree, "trees"};
  for (const Input& input : inputs) {
    grammar::Rule& rule = trees.rules.emplace_back(grammar::Rule{trees.start});
    for (const Tree::Node& node : input.contents().tree->nodes) {
      const bool is_empty = !node.leaf && node.children == 0;
      rule.right.push_back({node.label, false, is_empty ? 1 : node.children});
      if (is_empty) rule.right.push_back({grammar::empty_label});
    }
  }
  return grammar::merge_repeats(std::move(trees));
}

}  // namespace

Grammar product(const Grammar& grammar, const Grammar& other, const Settings& settings) {
  const RuleSet& second = other.contents().rules_for("product");
  if (second.kind != Kind::regular_tree) {
    throw Error(second.start_location,
                "the second side of a product cannot be a context-free grammar; put it first, or "
                "use `ponens convert` to make a .rtg of its parse trees");
  }
  return product_of_trees(grammar.contents().rules_for("product"), second, settings);
}

Grammar product(const Grammar& grammar, std::span<const Input> inputs, const Settings& settings) {
  const RuleSet& rules = grammar.contents().rules_for("product");
  const auto is_tree = [](const Input& input) { return input.kind() == Input::Kind::tree; };
  if (absl::c_any_of(inputs, is_tree)) {
    if (!absl::c_all_of(inputs, is_tree)) throw Error("a product takes trees or strings, not both");
    return product_of_trees(rules, grammar_of_trees(inputs), settings);
  }
  const char* schema = rules.kind == Kind::regular_tree ? "product-rtg" : "product-cfg";
  const parsing::InputDeducer deducer(
      grammar.contents(), {parsing::library().builtins.at(schema), for_forests(settings)});
  Warnings warnings = deducer.deducer(Input::Kind::sentence).program().warnings;
  parsing::ForestGrammar made(rules.kind, rules.start, settings.max_items);
  absl::flat_hash_set<std::vector<std::string>> seen;
  for (const Input& input : inputs) {
    const auto& lattice = input.contents().lattice;
    if (!lattice && !seen.insert(input.words()).second) continue;
    const parsing::InputDeducer::Run run(deducer, input);
    made.add_forest({run.deducer, run.deduction, run.terms, lattice ? &*lattice : nullptr,
                     inputs.size() == 1 ? "" : fmt::format("_line{}", input.line())});
  }
  return finished(std::move(made), std::move(warnings));
}

}  // namespace ponens
