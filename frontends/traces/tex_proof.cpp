#include "frontends/traces/tex_proof.h"

#include <algorithm>
#include <set>

#include "fmt/format.h"
#include "frontends/reports/display.h"
#include "frontends/traces/tex_text.h"

namespace ponens::traces {

constexpr std::string_view tex_proof_definitions = R"(\usepackage{graphicx}
% \step{rule}{premises}{conclusion}
\newcommand\step[3]{\begin{tabular}[b]{@{}c@{}}#2\\\hline\rule{0pt}{2.4ex}#3\end{tabular}%
  \raisebox{2ex}{\,\scriptsize#1}}
% \elsewhere{number}{item}: an item whose proof is a tree of its own.
\newcommand\elsewhere[2]{\begin{tabular}[b]{@{}c@{}}$\vdots$\,\scriptsize#1\\{}#2\end{tabular}}
% \prooftree{number}{tree}, made smaller if it is wider than the page.
\newsavebox\proofbox
\newcommand\prooftree[2]{\sbox\proofbox{\small#2\quad(#1)}\begin{center}%
  \ifdim\wd\proofbox>\linewidth\resizebox{\linewidth}{!}{\usebox\proofbox}%
  \else\usebox\proofbox\fi\end{center}}
)";

namespace {

using inspection::Trace;
using Index = Trace::Index;

// Widths are estimates, in characters.
constexpr std::size_t widest_tree = 150;
constexpr std::size_t longest_item = 100;
constexpr std::size_t longest_rule_label = 30;
constexpr std::size_t premise_gap = 2;
constexpr std::size_t tallest_tree = 12;

class ProofTrees {
 public:
  explicit ProofTrees(const Trace& trace) : trace_(trace), sizes_(trace.items.size()) {}

  std::string write(Index goal) && {
    measure_below(goal);
    std::string tex;
    for (roots_ = {goal}; written_ < roots_.size(); ++written_) {
      const Index root = roots_[written_];
      tex += fmt::format("\\prooftree{{{}}}{{{}}}\n", root + 1, tree(root));
    }
    return tex;
  }

 private:
  struct Size {
    std::size_t width = 0;
    std::size_t height = 0;  // Zero until it is measured.
  };

  [[nodiscard]] const Trace::Step* inference(Index item) const {
    const auto best = trace_.items[item].best;
    if (!best || trace_.steps[*best].kind != Trace::Step::Kind::infer) return nullptr;
    return &trace_.steps[*best];
  }

  [[nodiscard]] Size size_alone(Index item) const {
    return {std::min(reports::display_width(trace_.items[item].shown), longest_item), 1};
  }

  [[nodiscard]] Size size_as_premise(Index item) const {
    return cuts_.contains(item) ? size_alone(item) : sizes_[item];
  }

  void measure_below(Index goal) {
    for (std::vector<Index> pending{goal}; !pending.empty();) {
      const Index item = pending.back();
      const std::size_t before = pending.size();
      if (const Trace::Step* step = inference(item)) {
        for (const Index premise : step->premises) {
          if (sizes_[premise].height == 0) pending.push_back(premise);
        }
      }
      if (pending.size() > before) continue;
      pending.pop_back();
      sizes_[item] = measure(item);
    }
  }

  // Cuts off premises, the one that saves most first, until the tree fits.
  Size measure(Index item) {
    const Trace::Step* step = inference(item);
    if (step == nullptr) return size_alone(item);
    const std::size_t label = std::min(trace_.rules[step->rule].label.size(), longest_rule_label);
    const auto saving = [&](Index premise) {
      return size_as_premise(premise).width - size_alone(premise).width;
    };
    while (true) {
      Size above;
      for (const Index premise : step->premises) {
        if (sizes_[premise].height >= tallest_tree) cuts_.insert(premise);
        above.width += size_as_premise(premise).width + premise_gap;
        above.height = std::max(above.height, size_as_premise(premise).height);
      }
      const Size size{std::max(above.width, size_alone(item).width) + label, above.height + 1};
      const auto widest = std::ranges::max_element(step->premises, {}, saving);
      if (size.width <= widest_tree || widest == step->premises.end() || saving(*widest) == 0) {
        return size;
      }
      cuts_.insert(*widest);
    }
  }

  // Recurses no deeper than `tallest_tree`.
  std::string tree(Index item) {
    const Trace::Step* step = inference(item);
    if (step == nullptr) return name(item);
    std::string premises;
    std::size_t width = 0;
    for (const Index premise : step->premises) {
      const std::size_t more = size_as_premise(premise).width + premise_gap;
      const bool breaks = width > 0 && width + more > widest_tree;
      if (width > 0) premises += breaks ? "\\\\\n" : "\\quad\n";
      width = (breaks ? 0 : width) + more;
      premises += cuts_.contains(premise) ? reference(premise) : tree(premise);
    }
    return fmt::format("\\step{{{}}}{{{}}}{}",
                       tex_text(trace_.rules[step->rule].label, longest_rule_label), premises,
                       name(item));
  }

  std::string reference(Index item) {
    if (std::ranges::count(roots_, item) == 0) roots_.push_back(item);
    return fmt::format("\\elsewhere{{{}}}{}", item + 1, name(item));
  }

  // In braces, so that `\\` cannot take a leading `[` or `*` for its own.
  [[nodiscard]] std::string name(Index item) const {
    return '{' + tex_text(trace_.items[item].shown, longest_item) + '}';
  }

  const Trace& trace_;
  std::vector<Size> sizes_;  // Of each item's tree, as far as the cuts.
  std::set<Index> cuts_;
  std::vector<Index> roots_;
  std::size_t written_ = 0;
};

}  // namespace

std::string tex_proof(const Trace& trace, Index item) { return ProofTrees(trace).write(item); }

}  // namespace ponens::traces
