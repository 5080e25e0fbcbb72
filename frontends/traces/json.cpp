
#include <array>

#include "fmt/format.h"
#include "frontends/reports/brackets.h"
#include "frontends/reports/json.h"
#include "frontends/traces/formats.h"

namespace ponens::traces {
namespace {

using notation::Formula;
using reports::json_list;
using reports::json_string;

constexpr int version = 1;

template <class Values, class Write>
std::string lines(const Values& values, Write write) {
  return json_list(values, write, ",\n  ");
}

std::string number(std::optional<Trace::Index> index) {
  return index ? std::to_string(*index) : "null";
}

std::string string_or_null(const std::string& text) {
  return text.empty() ? "null" : json_string(text);
}

std::string formula_json(const Formula& pieces) {
  return json_list(pieces, [](const notation::Piece& piece) {
    constexpr std::array kinds{"text", "variable", "symbol", "word"};
    return fmt::format(R"(["{}", {}])", kinds[static_cast<int>(piece.kind)],
                       json_string(piece.text));
  });
}

std::string rule(const notation::InferenceRule& rule) {
  return fmt::format(
      R"({{"label": {}, "location": {}, "weight": {}, "head": {}, "premises": {}, )"
      R"("conditions": {}, "variables": {}}})",
      json_string(rule.label), json_string(rule.location), string_or_null(rule.weight),
      formula_json(rule.head), json_list(rule.premises, formula_json),
      json_list(rule.conditions, formula_json), json_list(rule.variables, json_string));
}

std::string word(const Trace::Word& word) {
  return fmt::format(R"({{"from": {}, "word": {}, "to": {}}})", word.from, json_string(word.text),
                     word.to);
}

std::string item(const Trace::Item& item) {
  constexpr std::array origins{"grammar", "fact", "derived"};
  return fmt::format(
      R"({{"item": {}, "shown": {}, "predicate": {}, "origin": "{}", "positions": {}, )"
      R"("weight": {}, "serves": {}, "best": {}}})",
      json_string(item.text), json_string(item.shown), json_string(item.predicate),
      origins[static_cast<int>(item.origin)], json_list(item.positions, number),
      string_or_null(item.weight), item.serves, number(item.best));
}

std::string step(const Trace::Step& step) {
  if (step.kind == Trace::Step::Kind::take) {
    return fmt::format(R"({{"kind": "take", "item": {}}})", step.item);
  }
  if (step.kind == Trace::Step::Kind::assume) {
    return fmt::format(R"({{"kind": "assume", "item": {}, "new": {}}})", step.item, step.is_new);
  }
  return fmt::format(R"({{"kind": "infer", "item": {}, "new": {}, "rule": {}, "premises": {}, )"
                     R"("conditions": {}, "bindings": {}}})",
                     step.item, step.is_new, step.rule, json_list(step.premises, number),
                     json_list(step.conditions, number), json_list(step.bindings, number));
}

std::string tree(const Tree& whole) {
  return json_list(whole.nodes, [](const Tree::Node& node) {
    return node.leaf ? json_string(node.label)
                     : fmt::format("[{}, {}]", json_string(node.label), node.children);
  });
}

std::string derivation(const Derivation& found) {
  std::string text =
      fmt::format(R"({{"weight": {}, "tree": {}, "nodes": {})", json_string(found.weight.text),
                  json_string(reports::brackets(found.tree)), tree(found.tree));
  if (found.source) {
    text += fmt::format(R"(, "source": {}, "source_nodes": {})",
                        json_string(reports::brackets(*found.source)), tree(*found.source));
  }
  return text + '}';
}

std::string trace(const Trace& one) {
  return fmt::format(
      "{{\"input\": {}, \"line\": {}, \"semiring\": {}, \"agenda\": {}, \"accepted\": {}, "
      "\"answers\": {},\n \"steps_left_out\": {}, \"stopped\": {},\n \"rules\": {},\n "
      "\"positions\": {},\n \"words\": {},\n \"values\": {},\n \"items\": {},\n \"steps\": {},\n "
      "\"derivations\": {}}}",
      string_or_null(one.input), one.line == 0 ? "null" : std::to_string(one.line),
      json_string(one.semiring), json_string(one.agenda), one.accepted,
      json_list(one.answers, number), one.steps_left_out, string_or_null(one.stopped),
      lines(one.rules, rule), json_list(one.positions, json_string), json_list(one.words, word),
      json_list(one.values, string_or_null), lines(one.items, item), lines(one.steps, step),
      lines(one.derivations, derivation));
}

}  // namespace

std::string as_json(const Traces& traces) {
  return fmt::format("{{\"version\": {}, \"traces_left_out\": {}, \"traces\": {}}}\n", version,
                     traces.left_out, json_list(traces.kept, trace, ",\n"));
}

}  // namespace ponens::traces
