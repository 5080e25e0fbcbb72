// A trace as an aligned table.
#include <algorithm>
#include <array>

#include "frontends/reports/display.h"
#include "frontends/traces/captions.h"
#include "frontends/traces/table.h"

namespace ponens::traces {
namespace {

using reports::display_width;
using reports::printable;

// A longer cell pushes the rest of its own row aside, and not that of every row.
constexpr std::size_t widest_column = 72;

using Cells = std::array<std::string, 6>;

std::string aligned(const std::vector<Cells>& lines) {
  std::array<std::size_t, std::tuple_size_v<Cells>> widths{};
  for (const Cells& cells : lines) {
    for (std::size_t column = 0; column < cells.size(); ++column) {
      const std::size_t width = display_width(cells[column]);
      if (width <= widest_column) widths[column] = std::max(widths[column], width);
    }
  }
  std::string text;
  for (const Cells& cells : lines) {
    text.append(reports::padded(cells[0], 2)).append(widths[1] - cells[1].size(), ' ') += cells[1];
    for (std::size_t column = 2; column < cells.size(); ++column) {
      text.append(column == 2 ? " " : "  ") += reports::padded(cells[column], widths[column]);
    }
    text.erase(text.find_last_not_of(' ') + 1) += '\n';
  }
  return text;
}

std::string table(const Trace& trace) {
  std::vector<Cells> lines{{"", "# ", "item", "rule", "from", "weight"}};
  for (const Row& row : rows_of(trace)) {
    lines.push_back({row.item.serves ? "*" : "",
                     row.number + (row.number.ends_with(')') ? "" : " "), row.item.shown, row.rule,
                     row.antecedents, row.weight});
  }
  return aligned(lines);
}

}  // namespace

std::string as_text(const Traces& traces) {
  std::string text;
  for (const Trace& trace : traces.kept) {
    text.append(printable(title_of(trace))).append("\n\n").append(table(trace)) += '\n';
    for (const std::string& remark : remarks_on(trace)) text += printable(remark) + '\n';
    if (!text.ends_with("\n\n")) text += '\n';
  }
  if (!traces.kept.empty()) text += "* serves the goal. (N) derives item N again.\n";
  if (const std::string remark = closing_remark(traces); !remark.empty()) text += remark + '\n';
  return text;
}

}  // namespace ponens::traces
