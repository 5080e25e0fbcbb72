#include "frontends/reports/schema_report.h"

#include <algorithm>

#include "absl/strings/str_join.h"
#include "fmt/format.h"
#include "frontends/reports/display.h"
#include "frontends/reports/json.h"

namespace ponens::reports {
namespace {

using Power = SchemaReport::Power;
using Cause = std::optional<SchemaReport::Cause>;

std::string cause_text(const SchemaReport::Cause& cause) {
  return with_place(cause.location, cause.message);
}

std::string json_power(Power power) { return power ? std::to_string(*power) : "null"; }
std::string json_cause(const Cause& cause) {
  return cause ? json_string(cause_text(*cause)) : "null";
}

std::string json_rule(const SchemaReport::Rule& rule) {
  return fmt::format(
      R"({{"label": {}, "place": {}, "written": {}, "time": {}, "space": {}, "fold": {}}})",
      json_string(rule.label), json_string(rule.location.text()), json_power(rule.written),
      json_power(rule.time), json_power(rule.space), json_list(rule.fold, json_string));
}

std::string power_text(Power power) {
  if (!power) return "?";
  if (*power == 0) return "1";
  return *power == 1 ? "n" : fmt::format("n^{}", *power);
}

std::string bound_text(Power power) {
  return power ? "O(" + power_text(power) + ")" : "no polynomial bound";
}

std::string table_of(const std::vector<SchemaReport::Rule>& rules) {
  std::size_t width = 4;
  for (const SchemaReport::Rule& rule : rules) width = std::max(width, rule.label.size());
  std::string text = '\n' + padded("rule", width + 2) + "written  folded  space  place\n";
  for (const SchemaReport::Rule& rule : rules) {
    text += fmt::format("{}{:<9}{:<8}{:<7}{}:{}\n", padded(rule.label, width + 2),
                        power_text(rule.written), power_text(rule.time), power_text(rule.space),
                        printable(rule.location.source->name()), rule.location.line());
    for (const std::string& join : rule.fold) text += "    " + printable(join) + '\n';
  }
  return text;
}

}  // namespace

std::string schema_as_json(const SchemaReport& report) {
  return fmt::format(
      R"({{"kind": "schema", "time": {}, "space": {}, "tables": {}, "written": {}, )"
      R"("no_bound": {}, "no_tables": {}, "tried": {}, "goal": {}, "needs": {}, "rules": {}}})"
      "\n",
      json_power(report.time), json_power(report.space), !report.no_tables,
      json_power(report.written), json_cause(report.no_bound), json_cause(report.no_tables),
      report.tried, report.has_goal, json_list(report.needs, json_string),
      json_list(report.rules, json_rule));
}

std::string schema_for_people(const SchemaReport& report) {
  std::string text;
  const auto row = [&](std::string_view name, const std::string& value) {
    text += fmt::format("{:<7} {}\n", name, printable(value));
  };
  const bool folds = report.written != report.time;
  if (report.time || !report.rules.empty()) {
    row("time",
        bound_text(report.time) + (folds ? ", folded from " + bound_text(report.written) : ""));
    row("space", bound_text(report.space));
  }
  if (report.no_bound) row(report.rules.empty() ? "time" : "cause", cause_text(*report.no_bound));
  row("tables", report.no_tables ? "no: " + cause_text(*report.no_tables) : "yes");
  if (report.time && !report.tried) row("unless", "an item holds a stack or a counter");
  if (!report.has_goal) row("goal", "none, so it is for `include` or `run --query`");
  if (!report.needs.empty()) {
    row("needs", absl::StrJoin(report.needs, ", "));
  }
  const auto is_bounded = [](const SchemaReport::Rule& rule) { return rule.time.has_value(); };
  return std::ranges::any_of(report.rules, is_bounded) ? text + table_of(report.rules) : text;
}

}  // namespace ponens::reports
