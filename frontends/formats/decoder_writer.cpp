#include "frontends/formats/decoder_writer.h"

#include <vector>

#include "frontends/formats/tiburon_writer.h"

namespace ponens::formats {
namespace {

using grammar::PairNode;
using Kind = PairNode::Kind;

std::string decoder_label(const std::string& label) {
  const bool like_variable = label.size() > 1 && (label[0] == 'x' || label[0] == 'f') &&
                             label.find_first_not_of("0123456789", 1) == std::string::npos;
  return tiburon::label_text(label, like_variable || label == "ε");
}

void write_decoder_rule(const grammar::PairRule& rule, std::string& text) {
  const std::size_t before = text.size();
  std::vector<std::string> variables;
  std::size_t substitutions = 0;
  std::size_t adjunctions = 0;
  for (const PairNode& node : rule.source) {
    if (node.is_word()) text += decoder_label(node.name) + ' ';
    if (!node.is_site()) continue;
    variables.push_back(node.kind == Kind::substitution ? 'x' + std::to_string(++substitutions)
                                                        : 'f' + std::to_string(++adjunctions));
    text += rule.links[node.index].state + '(' + variables.back() + ") ";
  }
  text += text.size() == before ? "ε -> " : "-> ";
  tiburon::TreeWriter tree(text);
  tree.add(rule.left, 1);
  for (const PairNode& node : rule.target) {
    if (node.kind == Kind::label) {
      tree.add(decoder_label(node.name), node.children);
    } else {
      tree.add(node.is_site() ? variables[node.index] : "*", node.children);
    }
  }
  text += tiburon::weight_and_tie_text(rule.weight, {}) + '\n';
}

}  // namespace

std::string write_decoder(const grammar::SynchronousGrammar& grammar) {
  std::string text = "final state " + grammar.start + '\n';
  for (const grammar::PairRule& rule : grammar.rules) write_decoder_rule(rule, text);
  return text;
}

}  // namespace ponens::formats
