// A trace as a forest for Graphviz: a box for each item, and a small node for each inference.

#include "frontends/traces/captions.h"

#include "fmt/format.h"

namespace ponens::traces {
namespace {

constexpr std::size_t longest_label = 300;

// Graphviz reads both backslash escapes and HTML entities in a label.
std::string escaped(std::string_view text) {
  std::string label;
  for (const char byte : shortened(text, longest_label)) {
    if (byte == '"' || byte == '\\') label += '\\';
    label += byte;
    if (byte == '&') label += "amp;";
  }
  return label;
}

class Forest {
 public:
  Forest(const Trace& trace, std::size_t number)
      : trace_(trace), number_(number), uses_(trace.items.size()), is_best_(trace.steps.size()) {}

  std::string cluster() && {
    std::string label = escaped(title_of(trace_));
    for (const std::string& remark : remarks_on(trace_)) label += "\\n" + escaped(remark);
    text_ = fmt::format("  subgraph cluster_{} {{\n    label=\"{}\";\n", number_, label);
    mark_best_proofs();
    for (const Trace::Index answer : trace_.answers) item(answer);
    for (Trace::Index step = 0; step < trace_.steps.size(); ++step) {
      if (trace_.steps[step].kind == Trace::Step::Kind::infer) inference(step);
    }
    return text_ + "  }\n";
  }

 private:
  void mark_best_proofs() {
    for (std::vector<Trace::Index> pending = trace_.answers; !pending.empty();) {
      const auto step = trace_.items[pending.back()].best;
      pending.pop_back();
      if (!step || is_best_[*step]) continue;
      is_best_[*step] = true;
      const std::vector<Trace::Index>& premises = trace_.steps[*step].premises;
      pending.insert(pending.end(), premises.begin(), premises.end());
    }
  }

  // Where nothing serves the goal, there is nothing to tell apart.
  [[nodiscard]] const char* colours(const Trace::Item& item) const {
    return item.serves || !trace_.accepted ? "" : ", color=gray60, fontcolor=gray45";
  }

  // Returns the name of its node. An item of the grammar gets a new one for each use, since one
  // node would draw lines from all over the picture.
  std::string item(Trace::Index index) {
    const Trace::Item& item = trace_.items[index];
    const std::size_t uses = uses_[index]++;
    const std::size_t copy = item.origin == Trace::Item::Origin::grammar ? uses : 0;
    std::string name = fmt::format("item_{}_{}_{}", number_, index + 1, copy);
    if (copy != uses) return name;
    const bool is_derived = item.origin == Trace::Item::Origin::derived;
    text_ += fmt::format("    {} [label=\"{}{}{}\"{}{}];\n", name, escaped(item.shown),
                         item.weight.empty() ? "" : "\\n", escaped(item.weight),
                         is_derived ? "" : ", style=filled", colours(item));
    return name;
  }

  void edge(const std::string& from, const std::string& to, const std::string& attributes) {
    text_ += fmt::format("    {} -> {} [{}];\n", from, to, attributes);
  }

  void inference(Trace::Index index) {
    const Trace::Step& step = trace_.steps[index];
    const char* colour = colours(trace_.items[step.item]);
    const std::string name = fmt::format("step_{}_{}", number_, index);
    text_ += fmt::format("    {} [label=\"{}\", shape=plain, fontsize=10{}];\n", name,
                         escaped(trace_.rules[step.rule].label), colour);
    const std::string line = fmt::format("penwidth={}{}", is_best_[index] ? 2.5 : 1, colour);
    for (const Trace::Index premise : step.premises) {
      edge(item(premise), name, "arrowhead=none, " + line);
    }
    for (const auto condition : step.conditions) {
      if (!condition) continue;
      edge(item(*condition), name, std::string("arrowhead=none, style=dashed") + colour);
    }
    edge(name, item(step.item), line);
  }

  const Trace& trace_;
  std::size_t number_;
  std::vector<std::size_t> uses_;  // By item.
  std::vector<bool> is_best_;      // By step.
  std::string text_;
};

}  // namespace

std::string as_dot(const Traces& traces) {
  std::string text = fmt::format(R"(digraph trace {{
  graph [rankdir=BT, ordering=in, ranksep=0.25, nodesep=0.2, nslimit=20];
  graph [fontname=Helvetica, pencolor=gray80, label="{}"];
  node [shape=box, style=rounded, fillcolor=gray93, fontname=Helvetica, fontsize=12, height=0.3];
  edge [arrowsize=0.6];
)",
                                 escaped(closing_remark(traces)));
  std::size_t number = 0;
  for (const Trace& trace : traces.kept) text += Forest(trace, ++number).cluster();
  return text + "}\n";
}

}  // namespace ponens::traces
