#include "frontends/reports/comparison.h"

#include "fmt/format.h"
#include "frontends/reports/beam.h"
#include "frontends/reports/columns.h"
#include "frontends/reports/display.h"
#include "frontends/reports/json.h"

namespace ponens::reports {

std::string comparison_for_people(const std::vector<Contender>& contenders, const Beam& beam) {
  std::vector<Row> rows{{"schema", "accepted", "items", "inferences", "prepare ms", "parse ms"}};
  std::vector<const Contender*> answered;
  std::string verdict;
  for (const Contender& one : contenders) {
    if (!one.error.empty()) {
      rows.push_back({one.schema, one.error});
      continue;
    }
    answered.push_back(&one);
    const std::string bound = one.is_counted ? "" : "> ";
    rows.push_back({one.schema, fmt::format("{} of {}", one.accepted, one.weights.size()),
                    bound + std::to_string(one.items), bound + std::to_string(one.inferences),
                    fmt::format("{:.2f}", 1000 * one.seconds_to_prepare),
                    fmt::format("{:.2f}", 1000 * one.seconds)});
    if (one.differences.empty()) continue;
    const Contender::Difference& first = one.differences.front();
    verdict +=
        printable(fmt::format("The weights differ on {}: on line {}, {} gives {} and {} gives {}.",
                              counted(one.differences.size(), "input"), first.line,
                              answered[0]->schema, first.expected, one.schema, first.weight)) +
        '\n';
  }
  if (verdict.empty() && answered.size() > 1) verdict = "The weights agree.\n";
  return beam_for_people(beam) + in_columns(rows, "lrrrrr") + verdict;
}

std::string comparison_as_json(const std::vector<Contender>& contenders, const Beam& beam) {
  std::string text;
  for (const Contender& one : contenders) {
    const std::string start = R"({"schema": )" + json_string(one.schema);
    if (!one.error.empty()) {
      text += with_beam(start + R"(, "error": )" + json_string(one.error) + "}\n", beam);
      continue;
    }
    const auto count = [&](std::size_t number) {
      return one.is_counted ? std::to_string(number) : "null";
    };
    const std::string lines = json_list(
        one.differences, [](const auto& difference) { return std::to_string(difference.line); });
    const std::string rest =
        fmt::format(R"(, "inputs": {}, "accepted": {}, "items": {}, "inferences": {}, )"
                    R"("prepare_seconds": {:.6g}, "seconds": {:.6g}, "agrees": {}, )"
                    R"("differing_lines": {}}})"
                    "\n",
                    one.weights.size(), one.accepted, count(one.items), count(one.inferences),
                    one.seconds_to_prepare, one.seconds, one.differences.empty(), lines);
    text += with_beam(start + rest, beam);
  }
  return text;
}

}  // namespace ponens::reports
