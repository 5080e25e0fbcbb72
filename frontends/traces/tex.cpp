// A trace as a LaTeX document: the table, and then the best proof.

#include <algorithm>

#include "fmt/format.h"
#include "frontends/traces/captions.h"
#include "frontends/traces/table.h"
#include "frontends/traces/tex_proof.h"
#include "frontends/traces/tex_text.h"

namespace ponens::traces {
namespace {

constexpr std::size_t most_proofs = 10;

constexpr std::string_view table_definitions = R"(\usepackage{array,longtable}
\newcolumntype{L}[1]{>{\raggedright\arraybackslash}p{#1\linewidth}}
\newenvironment{tracetable}{\begin{longtable}{@{}c@{\ }rL{.4}L{.11}L{.15}L{.17}@{}}
  \hline & \# & Item & Rule & From & Weight\rule{0pt}{2.4ex}\\\hline\endhead
  \hline\endfoot}{\end{longtable}}
)";

std::string paragraph(std::string_view text) { return tex_text(text) + "\n\n"; }

std::string tex_table(const Trace& trace) {
  std::string tex = "\\begin{tracetable}\n";
  for (const Row& row : rows_of(trace)) {
    tex += fmt::format("{} & {} & {} & {} & {} & {} \\\\\n", row.item.serves ? "$\\ast$" : "{}",
                       row.number, tex_text(row.item.shown), tex_text(row.rule), row.antecedents,
                       tex_text(row.weight));
  }
  return tex + "\\end{tracetable}\n$\\ast$ serves the goal. ($N$) derives item $N$ again.\n\n";
}

std::string proofs(const Trace& trace) {
  if (trace.answers.empty()) return "";
  std::string tex = fmt::format("\\subsection*{{The best proof{}{}}}\n",
                                trace.answers.size() > 1 ? " of each answer" : "",
                                trace.steps_left_out > 0 ? " in these steps" : "");
  const std::size_t shown = std::min(trace.answers.size(), most_proofs);
  for (std::size_t at = 0; at < shown; ++at) tex += tex_proof(trace, trace.answers[at]);
  if (shown == trace.answers.size()) return tex;
  return tex + paragraph(fmt::format("Of {} answers, all but the first {} are left out here.",
                                     trace.answers.size(), shown));
}

}  // namespace

std::string as_tex(const Traces& traces) {
  std::string tex = fmt::format("{}{}{}\\begin{{document}}\n\\raggedright\n", tex_preamble,
                                table_definitions, tex_proof_definitions);
  for (const Trace& trace : traces.kept) {
    tex += fmt::format("\\section*{{\\large {}}}\n", tex_text(title_of(trace)));
    for (const std::string& remark : remarks_on(trace)) tex += paragraph(remark);
    tex += tex_table(trace) + proofs(trace);
  }
  return tex + "\\bigskip\n" + paragraph(closing_remark(traces)) + "\\end{document}\n";
}

}  // namespace ponens::traces
