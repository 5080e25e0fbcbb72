#include "frontends/synchronous/cutter.h"

#include <algorithm>
#include <limits>
#include <numeric>
#include <utility>

#include "absl/container/flat_hash_map.h"
#include "frontends/synchronous/sides.h"

namespace ponens::synchronous {
namespace {

using grammar::Link;
using grammar::PairNode;
using grammar::PairRule;
using grammar::Side;
using Kind = PairNode::Kind;

constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();

bool is_flat(const Side& side) {
  return side[0].kind == Kind::label && side[0].children + 1 == side.size();
}

bool is_leaf_label(const PairNode& node) { return node.kind == Kind::label && node.children == 0; }

// Linked nodes have the same mark, and marks rise through the target.
struct Marks {
  std::vector<std::uint32_t> source;
  std::vector<std::uint32_t> target;
  std::vector<std::uint32_t> places;  // In the target.
  std::uint32_t foot = none;
};

Marks mark(const PairRule& rule, bool pair_leaves, bool from_the_end) {
  Marks marks{std::vector(rule.source.size(), none), std::vector(rule.target.size(), none)};
  std::vector<std::uint32_t> of_link(rule.links.size());
  std::vector<std::uint32_t> of_leaf;
  const std::size_t wanted = pair_leaves ? std::ranges::count_if(rule.source, is_leaf_label) : 0;
  for (std::uint32_t index = 0; index < rule.target.size(); ++index) {
    const PairNode& node = rule.target[index];
    const auto next = static_cast<std::uint32_t>(marks.places.size());
    if (node.is_site()) {
      of_link[node.index] = next;
    } else if (node.kind == Kind::foot) {
      marks.foot = next;
    } else if (from_the_end ? index + wanted >= rule.target.size()
                            : node.children == 0 && of_leaf.size() < wanted) {
      of_leaf.push_back(next);
    } else {
      continue;
    }
    marks.target[index] = next;
    marks.places.push_back(index);
  }
  std::size_t leaves = 0;
  for (std::size_t index = 0; index < rule.source.size(); ++index) {
    const PairNode& node = rule.source[index];
    if (node.is_site()) marks.source[index] = of_link[node.index];
    if (node.kind == Kind::foot) marks.source[index] = marks.foot;
    if (is_leaf_label(node) && leaves < of_leaf.size()) marks.source[index] = of_leaf[leaves++];
  }
  return marks;
}

// A subtree whose marks are `first` to `last`, without any missing.
struct Run {
  Piece piece;
  std::uint32_t first = none;
  std::uint32_t last = 0;
  std::uint32_t count = 0;
};

// In preorder.
std::vector<Run> runs(const Side& side, const std::vector<std::uint32_t>& marks) {
  std::vector<Run> all(side.size());
  for (auto node = static_cast<std::uint32_t>(side.size()); node-- > 0;) {
    Run& run = all[node];
    run.piece = {node, node + 1};
    if (marks[node] != none) run = {run.piece, marks[node], marks[node], 1};
    for (std::uint32_t child = 0; child < side[node].children; ++child) {
      const Run& below = all[run.piece.end];
      run = {{node, below.piece.end},
             std::min(run.first, below.first),
             std::max(run.last, below.last),
             run.count + below.count};
    }
  }
  std::erase_if(
      all, [](const Run& run) { return run.count == 0 || run.last - run.first + 1 != run.count; });
  return all;
}

// Walks a side. It calls enter(outer, inner) where a piece begins, and keep(owner, node) for each
// node, with the numbers of the rules that they go to.
template <class Enter, class Keep>
void walk(const Side& side, const std::vector<Cut>& cuts, Piece Cut::* member, const Enter& enter,
          const Keep& keep) {
  const auto piece = [&](std::uint32_t rule) { return cuts[rule - 1].*member; };
  std::vector<std::uint32_t> order(cuts.size());
  std::iota(order.begin(), order.end(), 1);
  std::ranges::stable_sort(order, {}, [&](std::uint32_t rule) {
    return std::pair(piece(rule).begin, none - piece(rule).end);
  });
  auto next = order.begin();
  std::vector<std::uint32_t> open{0};
  for (std::uint32_t node = 0; node < side.size(); ++node) {
    while (open.back() != 0 && piece(open.back()).end == node) open.pop_back();
    for (; next != order.end() && piece(*next).begin == node; ++next) {
      enter(open.back(), *next);
      open.push_back(*next);
    }
    keep(open.back(), node);
  }
}

// Gives a rule its own links, when its sites still have their numbers in `all`.
void take_links(PairRule& rule, const std::vector<Link>& all) {
  rule.links.clear();
  for (PairNode& node : rule.target) {
    if (!node.is_site()) continue;
    rule.links.push_back({all[node.index].state, node.index});
    node.index = rule.links.size() - 1;
  }
  rule.renumber();
}

void close_string(Side& side) {
  const auto is_empty = [](const PairNode& node) { return is_leaf_label(node) && !node.is_word(); };
  side.erase(std::remove_if(side.begin() + 1, side.end(), is_empty), side.end());
  if (side.size() == 1) side.push_back({Kind::label, grammar::empty_label});
  side[0].children = side.size() - 1;
}

// Puts the site in the context's place, and returns the context with a foot in its gap.
Side take_context(Side& side, Context context, std::uint32_t link) {
  const auto at = [&](std::size_t node) {
    return side.begin() + static_cast<std::ptrdiff_t>(node);
  };
  const std::size_t gap_end = grammar::subtree_end(side, context.gap);
  const std::size_t end = grammar::subtree_end(side, context.top);
  Side taken(at(context.top), at(context.gap));
  taken.push_back({Kind::foot});
  taken.insert(taken.end(), at(gap_end), at(end));
  side.erase(at(gap_end), at(end));
  side.erase(at(context.top + 1), at(context.gap));
  side[context.top] = {Kind::adjunction, "", 1, link};
  return taken;
}

}  // namespace

Cutter::Cutter(const grammar::SynchronousGrammar& grammar)
    : form_(grammar.form), names_(grammar::derivation_grammar(grammar)) {}

bool Cutter::source_is_flat(const PairRule& rule) const {
  return form_ == Form::hiero && is_flat(rule.source);
}

bool Cutter::target_is_flat(const PairRule& rule) const {
  return target_is_string(form_) && is_flat(rule.target);
}

std::vector<Cluster> Cutter::clusters(const PairRule& rule, bool pair_leaves) const {
  const bool flat = target_is_flat(rule);
  const Marks marks = mark(rule, pair_leaves, flat);
  std::vector<Cluster> found;
  absl::flat_hash_map<std::pair<std::uint32_t, std::uint32_t>, std::size_t> numbers;
  for (const Run& run : runs(rule.source, marks.source)) {
    const auto [entry, added] = numbers.try_emplace({run.first, run.last}, found.size());
    if (added) {
      found.push_back(
          {.size = run.count, .has_foot = run.first <= marks.foot && marks.foot <= run.last});
    }
    Cluster& cluster = found[entry->second];
    cluster.sources.push_back(run.piece);
    if (!added || !flat) continue;
    const Piece whole{1, static_cast<std::uint32_t>(rule.target.size())};
    const Piece stretch{marks.places[run.first], marks.places[run.last] + 1};
    cluster.targets.push_back(run.piece.begin == 0 ? whole : stretch);
  }
  if (flat) return found;
  for (const Run& run : runs(rule.target, marks.target)) {
    const auto entry = numbers.find(std::pair(run.first, run.last));
    if (entry != numbers.end()) found[entry->second].targets.push_back(run.piece);
  }
  std::erase_if(found, [](const Cluster& cluster) { return cluster.targets.empty(); });
  return found;
}

std::vector<PairRule> Cutter::cut(const PairRule& rule, const std::vector<Cut>& cuts,
                                  const std::string& stem) {
  if (cuts.empty()) return {rule};
  std::vector<PairRule> parts(cuts.size() + 1, {.location = rule.location});
  parts[0] = rule;
  std::vector<Link> links = rule.links;
  for (std::size_t part = 1; part < parts.size(); ++part) {
    parts[part].left = names_.take_state(stem);
    links.push_back({parts[part].left});
  }
  const auto deal = [&](Side PairRule::* side, Piece Cut::* piece, bool flat) {
    (parts[0].*side).clear();
    const auto enter = [&](std::uint32_t outer, std::uint32_t inner) {
      const auto link = static_cast<std::uint32_t>(rule.links.size() + inner - 1);
      Side& around = parts[outer].*side;
      if (cuts[inner - 1].has_foot) {
        around.insert(around.end(), {{Kind::adjunction, "", 1, link}, {Kind::foot}});
      } else {
        around.push_back({Kind::substitution, "", 0, link});
      }
      if (flat) (parts[inner].*side).push_back({Kind::label, parts[inner].left});
    };
    walk(rule.*side, cuts, piece, enter, [&](std::uint32_t owner, std::uint32_t node) {
      (parts[owner].*side).push_back((rule.*side)[node]);
    });
    if (!flat) return;
    for (PairRule& part : parts) close_string(part.*side);
  };
  deal(&PairRule::source, &Cut::source, source_is_flat(rule));
  deal(&PairRule::target, &Cut::target, target_is_flat(rule));
  for (PairRule& part : parts) take_links(part, links);
  return parts;
}

PairRule Cutter::cut_context(PairRule& rule, Context source, Context target,
                             const std::string& stem) {
  const auto link = static_cast<std::uint32_t>(rule.links.size());
  PairRule auxiliary{.left = names_.take_state(stem),
                     .source = take_context(rule.source, source, link),
                     .target = take_context(rule.target, target, link),
                     .location = rule.location};
  std::vector<Link> links = rule.links;
  links.push_back({auxiliary.left});
  take_links(rule, links);
  take_links(auxiliary, links);
  return auxiliary;
}

std::vector<std::uint32_t> owners(const Side& side, const std::vector<Cut>& cuts,
                                  Piece Cut::* piece) {
  std::vector<std::uint32_t> found(side.size());
  walk(
      side, cuts, piece, [](std::uint32_t, std::uint32_t) {},
      [&](std::uint32_t owner, std::uint32_t node) { found[node] = owner; });
  return found;
}

}  // namespace ponens::synchronous
