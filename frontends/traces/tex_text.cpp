#include "frontends/traces/tex_text.h"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <span>

#include "fmt/format.h"
#include "frontends/traces/captions.h"

namespace ponens::traces {

constexpr std::string_view tex_preamble = R"(\documentclass{article}
\usepackage[margin=2cm]{geometry}
\usepackage{amsmath,amssymb}
\frenchspacing
\setlength\parindent{0pt}
% A character that the standard fonts lack, by its hexadecimal code.
\newcommand\codepoint[1]{{\fboxsep=1pt\fbox{\tiny#1}}}
)";

namespace {

struct Spelling {
  char32_t code;
  std::string_view tex;
};

// clang-format off
constexpr auto in_text = std::to_array<Spelling>({
    {'#', "\\#"}, {'%', "\\%"}, {'&', "\\&"}, {'_', "\\_"}, {'-', "{-}"},
    {'\\', "\\texttt{\\char92}"}, {'^', "\\texttt{\\char94}"}, {'~', "\\texttt{\\char126}"},
    {'"', "\\texttt{\\char34}"}, {'\'', "\\texttt{\\char13}"}, {'`', "\\texttt{\\char18}"},
    {U'ß', "{\\ss}"}, {U'æ', "{\\ae}"}, {U'Æ', "{\\AE}"}, {U'œ', "{\\oe}"}, {U'Œ', "{\\OE}"},
    {U'ø', "{\\o}"}, {U'Ø', "{\\O}"}, {U'ł', "\\textrm{\\l}"}, {U'Ł', "\\textrm{\\L}"},
    {U'ı', "{\\i}"}, {U'¡', "{!`}"}, {U'¿', "{?`}"}, {U'–', "{--}"}, {U'—', "{---}"},
    {U'‘', "{`}"}, {U'’', "{'}"}, {U'“', "{``}"}, {U'”', "{''}"}, {U'\u00A0', "~"},
});

constexpr auto in_mathematics = std::to_array<Spelling>({
    {'$', "\\$"}, {'{', "\\{"}, {'}', "\\}"}, {'<', "<"}, {'>', ">"}, {'|', "|"},
    {U'→', "\\to"}, {U'←', "\\gets"}, {U'↔', "\\leftrightarrow"}, {U'⇒', "\\Rightarrow"},
    {U'⇐', "\\Leftarrow"}, {U'⇔', "\\Leftrightarrow"}, {U'↑', "\\uparrow"}, {U'↓', "\\downarrow"},
    {U'↦', "\\mapsto"}, {U'•', "\\bullet"}, {U'·', "\\cdot"}, {U'∘', "\\circ"}, {U'…', "\\ldots"},
    {U'⟨', "\\langle"}, {U'⟩', "\\rangle"}, {U'≠', "\\neq"}, {U'≤', "\\leq"}, {U'≥', "\\geq"},
    {U'×', "\\times"}, {U'−', "-"}, {U'±', "\\pm"}, {U'∗', "\\ast"}, {U'′', "{}'"},
    {U'∈', "\\in"}, {U'∉', "\\notin"}, {U'∅', "\\emptyset"}, {U'∪', "\\cup"}, {U'∩', "\\cap"},
    {U'⊆', "\\subseteq"}, {U'∧', "\\wedge"}, {U'∨', "\\vee"}, {U'¬', "\\neg"}, {U'∀', "\\forall"},
    {U'∃', "\\exists"}, {U'⊢', "\\vdash"}, {U'⊤', "\\top"}, {U'⊥', "\\bot"}, {U'∞', "\\infty"},
    {U'⊕', "\\oplus"}, {U'⊗', "\\otimes"}, {U'□', "\\square"}, {U'◇', "\\lozenge"},
    {U'α', "\\alpha"}, {U'β', "\\beta"}, {U'γ', "\\gamma"}, {U'δ', "\\delta"},
    {U'ε', "\\varepsilon"}, {U'ζ', "\\zeta"}, {U'η', "\\eta"}, {U'θ', "\\theta"}, {U'ι', "\\iota"},
    {U'κ', "\\kappa"}, {U'λ', "\\lambda"}, {U'μ', "\\mu"}, {U'ν', "\\nu"}, {U'ξ', "\\xi"},
    {U'ο', "o"}, {U'π', "\\pi"}, {U'ρ', "\\rho"}, {U'ς', "\\varsigma"}, {U'σ', "\\sigma"},
    {U'τ', "\\tau"}, {U'υ', "\\upsilon"}, {U'φ', "\\varphi"}, {U'χ', "\\chi"}, {U'ψ', "\\psi"},
    {U'ω', "\\omega"}, {U'Γ', "\\Gamma"}, {U'Δ', "\\Delta"}, {U'Θ', "\\Theta"}, {U'Λ', "\\Lambda"},
    {U'Ξ', "\\Xi"}, {U'Π', "\\Pi"}, {U'Σ', "\\Sigma"}, {U'Φ', "\\Phi"}, {U'Ψ', "\\Psi"},
    {U'Ω', "\\Omega"},
});

constexpr auto accents = std::to_array<Spelling>({
    {0x300, "\\`"}, {0x301, "\\'"}, {0x302, "\\^"}, {0x303, "\\~"}, {0x304, "\\="}, {0x306, "\\u"},
    {0x307, "\\."}, {0x308, "\\\""}, {0x30A, "\\r"}, {0x30B, "\\H"}, {0x30C, "\\v"},
    {0x323, "\\d"}, {0x327, "\\c"},
});
// clang-format on

// Empty if it is not there.
std::string_view spelling(std::span<const Spelling> table, utf8proc_int32_t code) {
  const auto found = std::ranges::find(table, static_cast<char32_t>(code), &Spelling::code);
  return found == table.end() ? "" : found->tex;
}

bool is_ascii(utf8proc_int32_t code) { return code < 0x80; }

std::string character(utf8proc_int32_t code) {
  if (const auto tex = spelling(in_text, code); !tex.empty()) return std::string(tex);
  if (const auto tex = spelling(in_mathematics, code); !tex.empty()) {
    return fmt::format("${}$", tex);
  }
  if (is_ascii(code)) return {static_cast<char>(code)};
  std::array<utf8proc_int32_t, 2> parts{};
  const bool is_accented =
      utf8proc_decompose_char(code, parts.data(), parts.size(), UTF8PROC_DECOMPOSE, nullptr) == 2 &&
      is_ascii(parts[0]) && !spelling(accents, parts[1]).empty();
  if (!is_accented) return fmt::format("\\codepoint{{{:04X}}}", code);
  return fmt::format("{}{{{}}}", spelling(accents, parts[1]), static_cast<char>(parts[0]));
}

}  // namespace

std::string tex_text(std::string_view text, std::size_t most) {
  constexpr std::size_t longest_unbroken = 12;
  const std::string valid = shortened(text, most);
  std::string tex;
  std::size_t unbroken = 0;
  for (std::string_view rest = valid; !rest.empty();) {
    utf8proc_int32_t code = 0;
    rest.remove_prefix(static_cast<std::size_t>(
        utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(rest.data()),
                         static_cast<utf8proc_ssize_t>(rest.size()), &code)));
    unbroken = code == ' ' ? 0 : unbroken + 1;
    if (unbroken > longest_unbroken && unbroken % longest_unbroken == 1) tex += "\\allowbreak{}";
    tex += character(code);
  }
  return tex;
}

}  // namespace ponens::traces
