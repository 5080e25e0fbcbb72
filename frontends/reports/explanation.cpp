#include "frontends/reports/explanation.h"

#include "fmt/format.h"
#include "frontends/reports/columns.h"
#include "frontends/reports/display.h"
#include "frontends/reports/json.h"

namespace ponens::reports {
namespace {

using explanations::Explanation;
using explanations::Failure;
using explanations::ProofLine;
using explanations::ProofOutline;

std::string line(const std::string& text) { return printable(text) + '\n'; }

std::string notes(const std::vector<std::string>& hints) {
  std::string text;
  for (const std::string& hint : hints) text += line("note: " + hint);
  return text;
}

std::string proof_for_people(const ProofOutline& proof) {
  std::vector<Row> rows;
  for (const ProofLine& step : proof.lines) {
    const std::string indent(2 * step.depth + 2, ' ');
    if (step.is_condition) {
      rows.push_back({indent + "if " + step.item});
    } else {
      rows.push_back(
          {indent + step.item, step.is_repeat ? "as above" : step.rule, step.weight, step.shown});
    }
  }
  std::string text = in_columns(rows, "llll");
  if (!proof.is_best) text += "  This is the first proof: the best is endless or too large.\n";
  if (proof.is_cut) text += "  Deeper steps are left out. Ask about an item to see its own.\n";
  return text;
}

std::string chain_for_people(const std::vector<Failure>& chain) {
  std::string text;
  for (const Failure& link : chain) {
    const std::string others =
        link.other_attempts == 0
            ? ""
            : fmt::format(" (the furthest of {} attempts)", link.other_attempts + 1);
    text += line(fmt::format("  {} {}{}", &link == chain.data() ? "by" : "  and that by", link.rule,
                             others));
    for (const std::string& held : link.held) text += line("      has    " + held);
    if (!link.failed.empty()) text += line("      lacks  " + link.failed);
    if (!link.cause.empty()) text += line("    cause: " + link.cause);
  }
  if (chain.back().cause.empty()) text += "    Ask about that item to go further.\n";
  return text;
}

std::string member(const char* key, const std::string& unless_empty) {
  return unless_empty.empty() ? "" : fmt::format(R"(, "{}": {})", key, json_string(unless_empty));
}

std::string line_as_json(const ProofLine& step) {
  return fmt::format(R"({{"depth": {}, "{}": {}{}{}{}{}}})", step.depth,
                     step.is_condition ? "condition" : "item", json_string(step.item),
                     member("shown", step.shown), member("rule", step.rule),
                     member("weight", step.weight), step.is_repeat ? R"(, "repeat": true)" : "");
}

std::string proof_as_json(const ProofOutline& proof) {
  return fmt::format(R"({{"best": {}, "cut": {}, "steps": {}}})", proof.is_best, proof.is_cut,
                     json_list(proof.lines, line_as_json));
}

std::string failure_as_json(const Failure& link) {
  return fmt::format(
      R"({{"item": {}, "rule": {}, "location": {}, "held": {}{}{}, "other_attempts": {}}})",
      json_string(link.item), json_string(link.rule), json_string(link.location),
      json_list(link.held, json_string), member("failed", link.failed), member("cause", link.cause),
      link.other_attempts);
}

}  // namespace

std::string explanation_for_people(const Explanation& explanation) {
  std::string text = notes(explanation.hints);
  const std::string& item = explanation.item;
  if (!explanation.stopped.empty()) {
    return line(item +
                " cannot be explained, since the agenda engine stopped: " + explanation.stopped) +
           '\n';
  }
  if (explanation.matches == 0) {
    text +=
        line(item + " does not hold" + (explanation.cause.empty() ? "" : ": ") + explanation.cause);
  } else if (explanation.matches == 1) {
    text += line(item + " holds");
  } else {
    text += line(fmt::format("{} holds for {} items{}", item, explanation.matches,
                             explanation.matches > explanation.proofs.size()
                                 ? fmt::format("; these are the best {}", explanation.proofs.size())
                                 : ""));
  }
  for (const ProofOutline& proof : explanation.proofs) text += proof_for_people(proof);
  for (const auto& chain : explanation.chains) text += chain_for_people(chain);
  if (explanation.is_partial) text += "  There were too many attempts to look at them all.\n";
  return text + '\n';
}

std::string explanation_as_json(const Explanation& explanation) {
  std::string text = R"({"item": )" + json_string(explanation.item);
  if (!explanation.stopped.empty()) return text + member("stopped", explanation.stopped) + '}';
  text += fmt::format(R"(, "holds": {}, "hints": {})", explanation.matches > 0,
                      json_list(explanation.hints, json_string));
  if (explanation.matches > 0) {
    return text + fmt::format(R"(, "matches": {}, "proofs": {}}})", explanation.matches,
                              json_list(explanation.proofs, proof_as_json));
  }
  const auto chain_as_json = [](const auto& chain) { return json_list(chain, failure_as_json); };
  return text + fmt::format(R"(, "failures": {}{}, "partial": {}}})",
                            json_list(explanation.chains, chain_as_json),
                            member("cause", explanation.cause), explanation.is_partial);
}

std::string listing_for_people(const explanations::Listing& listing) {
  constexpr std::size_t most_rows = 200;
  std::vector<Row> rows;
  for (const auto& [item, weight] : listing.entries) {
    if (rows.size() == most_rows) {
      rows.push_back({fmt::format("and {} more", listing.entries.size() - most_rows)});
      break;
    }
    rows.push_back({item, weight});
  }
  return notes(listing.hints) + (rows.empty() ? "no item matches\n" : in_columns(rows, "ll"));
}

}  // namespace ponens::reports
