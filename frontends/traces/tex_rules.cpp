#include "frontends/traces/tex_rules.h"

#include <algorithm>
#include <array>

#include "fmt/format.h"
#include "frontends/reports/display.h"
#include "frontends/traces/tex_text.h"

namespace ponens::traces {
namespace {

using notation::Formula;
using notation::Piece;

constexpr std::size_t widest_line = 85;  // In characters.

constexpr std::string_view definitions = R"(% \inference{label}{rule}
\newcommand\inference[2]{\par\bigskip\leavevmode
  \vtop{\hbox{\textsc{#1}\quad}\hbox to 7em{}}$\displaystyle#2$\par}
)";

// Rho is ρ, and Q1 has a subscript.
std::string variable(std::string_view name) {
  constexpr auto greek = std::to_array<std::string_view>(
      {"Alpha", "Beta", "Gamma", "Delta", "Eta", "Theta", "Lambda", "Mu",    "Nu",   "Xi",
       "Pi",    "Rho",  "Sigma", "Tau",   "Phi", "Chi",   "Psi",    "Omega", "Zeta", "Kappa"});
  const std::string_view stem = name.substr(0, name.find_last_not_of("0123456789") + 1);
  const std::string subscript =
      stem == name ? "" : fmt::format("_{{{}}}", name.substr(stem.size()));
  if (std::ranges::count(greek, stem) > 0) {
    return fmt::format("$\\{}{}{}$", static_cast<char>(stem[0] - 'A' + 'a'), stem.substr(1),
                       subscript);
  }
  if (stem.size() == 1 && stem != "_") return fmt::format("${}{}$", stem, subscript);
  return fmt::format("\\textit{{{}}}", tex_text(name));
}

std::string formula(const Formula& pieces) {
  std::string tex = "\\text{";
  for (const Piece& piece : pieces) {
    if (piece.kind == Piece::Kind::variable) {
      tex += variable(piece.text);
    } else if (piece.kind == Piece::Kind::word) {
      tex += "\\texttt{" + tex_text(piece.text) + '}';
    } else {
      tex += tex_text(piece.text);
    }
  }
  return tex + '}';
}

std::size_t width_of(const Formula& pieces) { return reports::display_width(plain_text(pieces)); }

struct Block {
  std::string tex;
  std::size_t width = 0;
};

// Side by side, and on several lines if they need more than `room`.
Block filled(const std::vector<Formula>& formulas, std::string_view separator, std::size_t room,
             char alignment) {
  constexpr std::size_t gap = 2;
  Block block;
  bool is_broken = false;
  std::size_t line = 0;
  for (const Formula& next : formulas) {
    const bool breaks = line > 0 && line + width_of(next) > room;
    if (line > 0) block.tex.append(separator) += breaks ? "\\\\\n    " : " ";
    is_broken |= breaks;
    line = (breaks ? 0 : line) + width_of(next) + gap;
    block.tex += formula(next);
    block.width = std::max(block.width, line);
  }
  if (is_broken) {
    block.tex =
        fmt::format(R"(\begin{{array}}{{@{{}}{}@{{}}}}{}\end{{array}})", alignment, block.tex);
  }
  return block;
}

std::string inference(const notation::InferenceRule& rule) {
  const Block premises = filled(rule.premises, " \\quad", widest_line, 'c');
  std::string tex = fmt::format("\\frac{{{}}}\n  {{{}}}", premises.tex, formula(rule.head));
  if (!rule.weight.empty()) tex += fmt::format("\n  \\;\\text{{: {}}}", tex_text(rule.weight));
  if (!rule.conditions.empty()) {
    const std::size_t used = std::min(widest_line, std::max(premises.width, width_of(rule.head)));
    const Block beside = filled(rule.conditions, ",\\;", widest_line - used, 'l');
    if (used + beside.width <= widest_line) {
      tex += "\n  \\quad\\text{if }" + beside.tex;
    } else {
      tex = "\\begin{aligned}[t]&" + tex + "\\\\\n  &\\text{if }" +
            filled(rule.conditions, ",\\;", widest_line, 'l').tex + "\\end{aligned}";
    }
  }
  return fmt::format("\\inference{{{}}}{{{}}}\n", tex_text(rule.label), tex);
}

}  // namespace

std::string rules_as_tex(const std::vector<notation::InferenceRule>& rules) {
  std::string tex = fmt::format("{}{}\\begin{{document}}\n", tex_preamble, definitions);
  for (const notation::InferenceRule& rule : rules) tex += inference(rule);
  if (rules.empty()) tex += "The schema has no rules.\n";
  return tex + "\\end{document}\n";
}

}  // namespace ponens::traces
