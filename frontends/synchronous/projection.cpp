// An auxiliary state becomes one state for each thing that can stand under its foot. These are
// finitely many unless adjunction recurs on the spine. There, two cases are still regular: every
// recursive site is just above the foot, which then stays the same, or every one is at the root,
// and the rules can be applied from the foot upwards.
#include "frontends/synchronous/projection.h"

#include <algorithm>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "engine/base/allowance.h"
#include "engine/base/error.h"
#include "engine/graphs/components.h"
#include "fmt/format.h"
#include "frontends/grammar/fresh_names.h"
#include "frontends/grammar/repeats.h"
#include "frontends/synchronous/label_tests.h"
#include "frontends/synchronous/sides.h"
#include "frontends/transforms/numbering.h"
#include "frontends/transforms/trim.h"

namespace ponens::synchronous {
namespace {

using grammar::PairNode;
using grammar::PairRule;
using grammar::RuleSet;
using grammar::Side;
using grammar::Symbol;
using grammar::SynchronousGrammar;
using Kind = PairNode::Kind;

// One side of a useful rule.
struct Tree {
  const PairRule* rule;
  const Side* nodes;
  std::vector<std::uint32_t> ends;
  std::uint32_t foot;  // Past the nodes, if there is none.

  [[nodiscard]] bool on_spine(std::uint32_t node) const {
    return node <= foot && foot < ends[node];
  }
  [[nodiscard]] const std::string& state(std::uint32_t site) const {
    return rule->links[(*nodes)[site].index].state;
  }
};

// Auxiliary states that adjoin on each other's spines.
struct Component {
  std::vector<std::uint32_t> trees;
  bool at_feet = true;
  bool at_roots = true;
};

class Projector {
 public:
  Projector(const SynchronousGrammar& grammar, Side PairRule::* side, std::size_t most_rules)
      : Projector(grammar, grammar::derivation_grammar(grammar), side, most_rules) {}

  RuleSet project() && {
    find_components();
    for (std::uint32_t tree = 0; tree < trees_.size(); ++tree) {
      if (!trees_[tree].on_spine(0)) add_weighted(trees_[tree].rule->left, tree, 0, "");
    }
    for (std::size_t next = 0; next < agenda_.size();) define(Task(agenda_[next++]));
    return std::move(result_);
  }

 private:
  // A new state, for the auxiliary state `adjoined`, or else for a subtree of a rule.
  struct Task {
    std::string name;
    std::string under_foot;
    std::string adjoined;
    std::uint32_t tree = 0;
    std::uint32_t node = 0;
  };

  Projector(const SynchronousGrammar& grammar, RuleSet derivations, Side PairRule::* side,
            std::size_t most_rules)
      : numbering_(derivations),
        names_(derivations),
        most_rules_(most_rules),
        trees_of_(numbering_.size()),
        result_{grammar::Kind::regular_tree, grammar.start, grammar.start_location} {
    // As a cost, a weight of 0 is present.
    for (grammar::Rule& rule : derivations.rules) rule.weight.reset();
    const std::vector<bool> useful = transforms::useful_rules(derivations);
    for (std::size_t index = 0; index < useful.size(); ++index) {
      if (!useful[index]) continue;
      const PairRule& rule = grammar.rules[index];
      const Side& nodes = rule.*side;
      const auto foot = std::ranges::find(nodes, Kind::foot, &PairNode::kind) - nodes.begin();
      trees_of_[numbering_.of(rule.left)].push_back(trees_.size());
      trees_.push_back({&rule, &nodes, subtree_ends(nodes), static_cast<std::uint32_t>(foot)});
    }
  }

  static std::vector<std::uint32_t> spine_sites(const Tree& tree) {
    std::vector<std::uint32_t> sites;
    for (std::uint32_t node = 0; node < tree.foot; ++node) {
      if ((*tree.nodes)[node].is_site() && tree.on_spine(node)) sites.push_back(node);
    }
    return sites;
  }

  Component& component(const std::string& state) {
    return components_[component_of_[numbering_.of(state)]];
  }

  void find_components() {
    std::vector<engine::Arc> arcs;
    for (const Tree& tree : trees_) {
      for (const std::uint32_t site : spine_sites(tree)) {
        arcs.emplace_back(numbering_.of(tree.rule->left), numbering_.of(tree.state(site)));
      }
    }
    component_of_ = engine::components(numbering_.size(), arcs);
    components_.resize(numbering_.size());
    for (std::uint32_t index = 0; index < trees_.size(); ++index) {
      const Tree& tree = trees_[index];
      Component& own = component(tree.rule->left);
      own.trees.push_back(index);
      for (const std::uint32_t site : spine_sites(tree)) {
        if (&component(tree.state(site)) != &own) continue;
        own.at_feet = own.at_feet && site + 1 == tree.foot;
        own.at_roots = own.at_roots && site == 0;
        if (own.at_feet || own.at_roots) continue;
        throw Error(tree.rule->location,
                    fmt::format("'{}' adjoins again on its own spine here, so the trees need not "
                                "be regular, and no tree grammar may have them; put all such sites "
                                "at the root or all just above the foot, or `translate` instead",
                                tree.state(site)));
      }
    }
  }

  void define(const Task& task) {
    if (task.adjoined.empty()) {
      add({task.name, right_side(task.tree, task.node, task.under_foot), std::nullopt,
           trees_[task.tree].rule->location});
    } else if (component(task.adjoined).at_feet) {
      for (const std::uint32_t tree : trees_of_[numbering_.of(task.adjoined)]) {
        add_weighted(task.name, tree, 0, task.under_foot);
      }
    } else {
      define_from_the_foot(task);
    }
  }

  // The left-corner construction. Each state of the component gets a state for all that can have
  // piled up under its foot by the time that it adjoins.
  void define_from_the_foot(const Task& task) {
    absl::flat_hash_map<std::string, std::string> piles;
    const auto pile = [&](const std::string& state) {
      const auto [entry, added] = piles.try_emplace(state);
      if (added) entry->second = names_.take_state("under_" + state);
      return entry->second;
    };
    const Component& own = component(task.adjoined);
    add({pile(task.adjoined), {{task.under_foot, true}}});
    for (const std::uint32_t index : own.trees) {
      const Tree& tree = trees_[index];
      const std::string under_foot = pile(tree.rule->left);
      if ((*tree.nodes)[0].is_site() && &component(tree.state(0)) == &own) {
        add_weighted(pile(tree.state(0)), index, 1, under_foot);
      } else {
        add_weighted(task.name, index, 0, under_foot);
      }
    }
  }

  void add_weighted(const std::string& left, std::uint32_t tree, std::uint32_t top,
                    const std::string& under_foot) {
    const PairRule& rule = *trees_[tree].rule;
    add({left, right_side(tree, top, under_foot), rule.weight, rule.location, rule.tie});
  }

  void add(grammar::Rule rule) {
    poll();
    if (result_.rules.size() >= most_rules_) {
      throw GaveUp(
          fmt::format("the grammar of this side has more than {} rules; restrict the "
                      "grammar first, with `product`",
                      most_rules_));
    }
    result_.rules.push_back(std::move(rule));
  }

  std::vector<Symbol> right_side(std::uint32_t index, std::uint32_t top,
                                 const std::string& under_foot) {
    const Tree& tree = trees_[index];
    std::vector<Symbol> right;
    for (std::uint32_t node = top; node < tree.ends[top];) {
      const PairNode& symbol = (*tree.nodes)[node];
      if (symbol.kind == Kind::label) {
        right.push_back({symbol.name, false, symbol.children});
        ++node;
      } else {
        right.push_back({state_at(index, node, under_foot), true});
        node = tree.ends[node];
      }
    }
    return right;
  }

  // The state that derives what a subtree becomes.
  std::string state_at(std::uint32_t index, std::uint32_t top, const std::string& under_foot) {
    const Tree& tree = trees_[index];
    std::uint32_t node = top;
    while ((*tree.nodes)[node].kind == Kind::adjunction) ++node;
    const PairNode& below = (*tree.nodes)[node];
    std::string state = under_foot;
    if (below.kind == Kind::substitution) state = tree.state(node);
    if (below.kind == Kind::label) {
      state = state_for({tree.rule->left + "_" + below.name, tree.on_spine(node) ? under_foot : "",
                         "", index, node});
    }
    while (node-- > top) {
      state = state_for({tree.state(node) + "_" + state, state, tree.state(node)});
    }
    return state;
  }

  // The task's name is only a wish.
  std::string state_for(Task task) {
    const auto [entry, added] =
        states_.try_emplace(std::tuple(task.under_foot, task.adjoined, task.tree, task.node));
    if (added) {
      entry->second = task.name = names_.take_state(task.name);
      agenda_.push_back(std::move(task));
    }
    return entry->second;
  }

  transforms::Numbering numbering_;
  grammar::FreshNames names_;
  std::size_t most_rules_;
  std::vector<Tree> trees_;
  std::vector<std::vector<std::uint32_t>> trees_of_;
  std::vector<std::size_t> component_of_;
  std::vector<Component> components_;
  absl::flat_hash_map<std::tuple<std::string, std::string, std::uint32_t, std::uint32_t>,
                      std::string>
      states_;
  std::vector<Task> agenda_;
  RuleSet result_;
};

RuleSet project(const SynchronousGrammar& grammar, Side PairRule::* side, bool is_string,
                std::size_t most_rules) {
  const Untested untested = without_label_tests(grammar::merge_repeats(grammar));
  RuleSet result = Projector(untested.grammar, side, most_rules).project();
  if (is_string) {
    for (grammar::Rule& rule : result.rules) {
      std::erase_if(rule.right, [](const Symbol& symbol) {
        return !symbol.nonterminal && !grammar::is_word(symbol, grammar::Kind::regular_tree);
      });
    }
    result.kind = grammar::Kind::context_free;
  }
  return grammar::keep_repeats_apart(std::move(result));
}

}  // namespace

RuleSet domain(const SynchronousGrammar& grammar, std::size_t most_rules) {
  grammar::require_linear(grammar, "the domain");
  return project(grammar, &PairRule::source, source_is_string(grammar.form), most_rules);
}

RuleSet range(const SynchronousGrammar& grammar, std::size_t most_rules) {
  grammar::require_linear(grammar, "the range");
  return project(grammar, &PairRule::target, target_is_string(grammar.form), most_rules);
}

}  // namespace ponens::synchronous
