#include "frontends/reports/people.h"

#include <algorithm>
#include <cmath>
#include <string_view>
#include <utility>

#include "fmt/format.h"
#include "frontends/reports/brackets.h"
#include "frontends/reports/display.h"
#include "frontends/reports/picture.h"

namespace ponens::reports {
namespace {

std::string field(std::string_view name, std::string_view value) {
  return fmt::format("{:<9} {}\n", name, printable(value));
}

std::string with_logarithm(const Weight& weight) {
  if (!std::isfinite(weight.log) || weight.log == 0) return weight.text;
  return fmt::format("{}  (log {:.6g})", weight.text, weight.log);
}

std::string in_nats(double entropy) { return fmt::format("{:.12g} nats", entropy); }

std::string verdict(const Result& result, std::string_view refusal) {
  if (!result.accepted) return field(refusal, result.reason);
  return field("weight", with_logarithm(result.weight)) +
         (result.entropy ? field("entropy", in_nats(*result.entropy)) : "");
}

// A row for each word.
std::string surprisal(std::string_view sentence, const Result& result) {
  if (!result.surprisal) return "";
  std::string text = '\n' + field("bits", "word");
  bool possible = true;
  for (const double bits : *result.surprisal) {
    const std::string word(sentence.substr(0, sentence.find(' ')));
    sentence.remove_prefix(std::min(sentence.size(), word.size() + 1));
    if (std::isfinite(bits)) {
      text += field(fmt::format("{:.4f}", bits), word);
    } else if (std::exchange(possible, false)) {
      text += field("inf", word + "  (no sentence goes on so)");
    } else {
      text += field("-", word);
    }
  }
  return text;
}

// Each after a blank line. A lone tree needs no heading, since its weight stands above it.
std::string trees(const Result& result, std::size_t width) {
  std::string text;
  std::size_t rank = 0;
  for (const Derivation& derivation : result.derivations) {
    text += '\n';
    if (result.derivations.size() > 1) {
      text += field(fmt::format("tree {}", ++rank), with_logarithm(derivation.weight));
    }
    if (derivation.source) {
      text += field("source", brackets(*derivation.source));
      text.append(field("text", sentence_of(derivation.tree))) += '\n';
    }
    text += picture(derivation.tree, width);
  }
  return text;
}

std::string marginals(const Result& result) {
  std::string text =
      result.marginals.empty() ? "" : fmt::format("\n{:<18} {}\n", "expected uses", "item");
  for (const Marginal& marginal : result.marginals) {
    text += fmt::format("{:<18} {}\n", marginal.uses.text, printable(marginal.item));
  }
  return text;
}

}  // namespace

std::string sentence_for_people(std::size_t line, const std::string& sentence, const Result& result,
                                std::size_t width) {
  return field(fmt::format("line {}", line), sentence) + verdict(result, "no parse") +
         surprisal(sentence, result) + trees(result, width) + marginals(result) + '\n';
}

std::string translation_for_people(std::size_t line, const std::string& input, const Result& result,
                                   std::size_t width) {
  return field(fmt::format("line {}", line), input) + verdict(result, "rejected") +
         trees(result, width) + marginals(result) + '\n';
}

std::string give_up_for_people(std::size_t line, const std::string& input,
                               const std::string& reason) {
  return field(fmt::format("line {}", line), input) + field("gave up", reason) + '\n';
}

std::string items_for_people(std::span<const Result> results, std::size_t width) {
  // One very long item must not push every weight off the screen.
  std::size_t item_width = 0;
  for (const Result& result : results) {
    const std::size_t columns = display_width(result.item);
    if (columns <= width * 3 / 4) item_width = std::max(item_width, columns);
  }
  std::string text;
  for (const Result& result : results) {
    text.append(padded(result.item, item_width)).append("  ").append(result.weight.text);
    if (result.entropy) text.append("  entropy ") += in_nats(*result.entropy);
    if (!result.reason.empty()) text.append("  (").append(printable(result.reason)) += ')';
    text += '\n';
    if (!result.derivations.empty()) text.append(trees(result, width)) += '\n';
    if (!result.marginals.empty()) text.append(marginals(result)) += '\n';
  }
  return text;
}

std::string total_for_people(const Result& result, std::size_t width) {
  return verdict(result, "empty") + trees(result, width) + marginals(result);
}

}  // namespace ponens::reports
