#include "frontends/reports/grammar_report.h"

#include <algorithm>

#include "fmt/format.h"
#include "frontends/reports/display.h"
#include "frontends/reports/json.h"

namespace ponens::reports {
namespace {

using Names = std::vector<std::string>;

std::string json_names(const Names& names) { return json_list(names, json_string); }

std::string first_few(const Names& names) {
  constexpr std::size_t most = 8;
  std::string text;
  for (std::size_t index = 0; index < names.size() && index < most; ++index) {
    text.append(index == 0 ? "" : " ") += names[index];
  }
  if (names.size() > most) text += fmt::format(" and {} more", names.size() - most);
  return names.empty() ? "none" : text;
}

std::string line_text(std::size_t line) { return std::to_string(line); }

std::string first_lines(const std::vector<std::size_t>& lines) {
  Names names(lines.size());
  std::ranges::transform(lines, names.begin(), line_text);
  return (lines.empty() ? "" : lines.size() == 1 ? "line " : "lines ") + first_few(names);
}

std::string consistency(const GrammarReport& report) {
  if (!report.copying.empty() || !report.deleting.empty()) return "unknown: rules copy or delete";
  if (!report.total) return "no: a weight is negative";
  return fmt::format("{}: all derivations together weigh {}", report.consistent ? "yes" : "no",
                     report.total->text);
}

std::string particulars_as_json(const GrammarReport& report) {
  std::string text = R"({"kind": )" + json_string(report.kind);
  const auto key = [&](const std::string& name, const auto& value) {
    text += fmt::format(", {}: {}", json_string(name), value);
  };
  if (!report.start.empty()) key("start", json_string(report.start));
  key("rules", report.rules);
  key("words", report.words);
  for (const auto& [name, size] : report.particulars->sizes) key(name, size);
  for (const auto& [name, culprits] : report.particulars->faults) key(name, json_names(culprits));
  key("weighted", report.weighted);
  return text + "}\n";
}

}  // namespace

std::string grammar_as_json(const GrammarReport& report) {
  if (report.particulars) return particulars_as_json(report);
  const std::string nonlinear =
      fmt::format(R"(, "copying": {}, "deleting": {})", json_list(report.copying, line_text),
                  json_list(report.deleting, line_text));
  return fmt::format(
      R"({{"kind": {}, "start": {}, "rules": {}, "states": {}, "words": {}, "rank": {}, )"
      R"("undefined": {}, "unreachable": {}, "unproductive": {}, "recursive": {}, "cycles": {}, )"
      R"("weighted": {}, "proper": {}, "improper": {}, "consistent": {}, "weight": {}{}}})"
      "\n",
      json_string(report.kind), json_string(report.start), report.rules, report.states,
      report.words, report.rank, json_names(report.undefined), json_names(report.unreachable),
      json_names(report.unproductive), report.recursive, json_list(report.cycles, json_names),
      report.weighted, report.improper.empty(), json_names(report.improper), report.consistent,
      report.total ? json_string(report.total->text) : "null", report.synchronous ? nonlinear : "");
}

std::string grammar_for_people(const GrammarReport& report) {
  std::string text;
  const auto row = [&](std::string_view name, const std::string& value) {
    text += fmt::format("{:<13} {}\n", name, printable(value));
  };
  row("kind", report.kind);
  if (!report.start.empty()) row("start", report.start);
  row("rules", std::to_string(report.rules));
  if (report.particulars) {
    row("words", std::to_string(report.words));
    for (const auto& [name, size] : report.particulars->sizes) row(name, std::to_string(size));
    for (const auto& [name, culprits] : report.particulars->faults) row(name, first_few(culprits));
    row("weighted", report.weighted ? "yes" : "no");
    return text;
  }
  row("states", std::to_string(report.states));
  row("words", std::to_string(report.words));
  row("rank", std::to_string(report.rank));
  if (report.synchronous) {
    row("copying", first_lines(report.copying));
    row("deleting", first_lines(report.deleting));
  }
  row("undefined", first_few(report.undefined));
  row("unreachable", first_few(report.unreachable));
  row("unproductive", first_few(report.unproductive));
  row("recursive", report.recursive ? "yes" : "no");
  Names cycles;
  cycles.reserve(report.cycles.size());
  for (const Names& cycle : report.cycles) cycles.push_back('{' + first_few(cycle) + '}');
  row("cycles", first_few(cycles));
  row("weighted", report.weighted ? "yes" : "no");
  if (!report.weighted) return text;
  row("proper", report.improper.empty()
                    ? "yes: each state's rules sum to 1"
                    : "no: the rules do not sum to 1 for " + first_few(report.improper));
  row("consistent", consistency(report));
  return text;
}

}  // namespace ponens::reports
