#include "frontends/reports/statistics.h"

#include "fmt/format.h"
#include "frontends/reports/columns.h"
#include "frontends/reports/json.h"

namespace ponens::reports {

using inspection::Statistics;

std::string statistics_for_people(const Statistics& statistics) {
  std::vector<Row> rows{{"rule", "firings", "new items", "ms", "where"}};
  const auto add = [&](const Statistics::Rule& rule) {
    rows.push_back({rule.label, std::to_string(rule.firings), std::to_string(rule.items),
                    fmt::format("{:.3f}", 1000 * rule.seconds), rule.location});
  };
  for (const Statistics::Rule& rule : statistics.rules) add(rule);
  add(statistics.total());
  std::string text =
      fmt::format("On the agenda engine, over {}, besides {} that the grammar settles:\n{}",
                  counted(statistics.runs, "run"), counted(statistics.settled_items, "item"),
                  in_columns(rows, "lrrrl"));
  if (!statistics.stopped.empty()) text += "A run stopped early: " + statistics.stopped + '\n';
  return text;
}

std::string statistics_as_json(const Statistics& statistics) {
  const auto counts = [](const Statistics::Rule& rule) {
    return fmt::format(R"("firings": {}, "items": {}, "seconds": {:.6g})", rule.firings, rule.items,
                       rule.seconds);
  };
  const std::string rules = json_list(statistics.rules, [&](const Statistics::Rule& rule) {
    return fmt::format(R"({{"rule": {}, "location": {}, {}}})", json_string(rule.label),
                       json_string(rule.location), counts(rule));
  });
  return fmt::format(
      R"({{"engine": "agenda", {}, "settled_items": {}, "rules": {}{}}})",
      counts(statistics.total()), statistics.settled_items, rules,
      statistics.stopped.empty() ? "" : R"(, "stopped": )" + json_string(statistics.stopped));
}

}  // namespace ponens::reports
