#include "frontends/reports/json.h"

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>

#include "fmt/format.h"
#include "frontends/reports/brackets.h"

namespace ponens::reports {
namespace {

// JSON has no infinity.
std::string json_number(double value) {
  if (!std::isfinite(value)) return "null";
  return value == 0 ? "0" : fmt::format("{:.12g}", value);
}

std::string weight_keys(const Weight& weight) {
  return R"("weight": )" + json_string(weight.text) + R"(, "log_weight": )" +
         json_number(weight.log);
}

std::string record(std::string_view first_keys, const Result& result) {
  std::string text = fmt::format(R"({{{}"accepted": {}, {}, "derivations": [)", first_keys,
                                 result.accepted, weight_keys(result.weight));
  std::string_view separator;
  for (const Derivation& derivation : result.derivations) {
    text.append(separator) += '{';
    if (derivation.source) {
      text += R"("source": )" + json_string(brackets(*derivation.source)) + ", ";
    }
    text += R"("tree": )" + json_string(brackets(derivation.tree)) + ", ";
    if (derivation.source) text += R"("text": )" + json_string(sentence_of(derivation.tree)) + ", ";
    text.append(weight_keys(derivation.weight)) += '}';
    separator = ", ";
  }
  text += ']';
  if (result.entropy) text += R"(, "entropy": )" + json_number(*result.entropy);
  if (result.surprisal) text += R"(, "surprisal": )" + json_list(*result.surprisal, json_number);
  separator = R"(, "marginals": {)";
  for (const Marginal& marginal : result.marginals) {
    const bool finite = std::isfinite(marginal.uses.log);
    text += fmt::format("{}{}: {}", separator, json_string(marginal.item),
                        finite ? marginal.uses.text : json_string(marginal.uses.text));
    separator = ", ";
  }
  if (!result.marginals.empty()) text += '}';
  if (!result.accepted) text += R"(, "reason": )" + json_string(result.reason);
  text += "}\n";
  return text;
}

}  // namespace

std::string json_string(std::string_view text) {
  const auto is_plain = [](char byte) {
    return byte >= ' ' && byte <= '~' && byte != '"' && byte != '\\';
  };
  if (std::all_of(text.begin(), text.end(), is_plain)) return fmt::format("\"{}\"", text);
  return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

std::string sentence_as_json(std::size_t line, const Result& result) {
  return record(R"("line": )" + std::to_string(line) + ", ", result);
}

std::string give_up_as_json(std::optional<std::size_t> line, const std::string& reason) {
  return fmt::format(R"({{{}"accepted": false, "weight": null, "log_weight": null, )"
                     R"("derivations": [], "gave_up": true, "reason": {}}})"
                     "\n",
                     line ? fmt::format(R"("line": {}, )", *line) : "", json_string(reason));
}

std::string with_key(const std::string& record, const std::string& key, const std::string& value) {
  const std::string start = record.empty() ? "{" : record.substr(0, record.rfind('}')) + ", ";
  return start + '"' + key + "\": " + value + "}\n";
}

std::string iteration_as_json(std::size_t iteration, double log_likelihood) {
  return fmt::format("{{\"iteration\": {}, \"log_likelihood\": {}}}\n", iteration,
                     json_number(log_likelihood));
}

std::string item_as_json(const Result& result) {
  return record(R"("item": )" + json_string(result.item) + ", ", result);
}

std::string total_as_json(const Result& result) { return record("", result); }

}  // namespace ponens::reports
