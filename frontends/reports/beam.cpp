#include "frontends/reports/beam.h"

#include "fmt/format.h"
#include "frontends/reports/json.h"

namespace ponens::reports {
namespace {

std::string pruned(const Beam& beam) {
  std::string text = "pruned by a beam of ";
  if (beam.width > 0) text += fmt::format("width {}{}", beam.width, beam.ratio > 0 ? " and " : "");
  if (beam.ratio > 0) text += fmt::format("ratio {}", beam.ratio);
  return text + ", which may lose derivations";
}

}  // namespace

std::string beam_for_people(const Beam& beam) { return beam.prunes() ? pruned(beam) + '\n' : ""; }

std::string with_beam(std::string record, const Beam& beam) {
  if (!beam.prunes()) return record;
  const auto or_null = [](auto value) { return value > 0 ? fmt::format("{}", value) : "null"; };
  return with_key(
      record, "beam",
      fmt::format(R"({{"width": {}, "ratio": {}}})", or_null(beam.width), or_null(beam.ratio)));
}

Warnings beam_warnings(const Beam& beam) {
  if (!beam.prunes()) return {};
  return {warning({}, "the result is " + pruned(beam))};
}

}  // namespace ponens::reports
