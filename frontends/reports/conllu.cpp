#include "frontends/reports/conllu.h"

#include <vector>

#include "fmt/format.h"
#include "frontends/reports/brackets.h"

namespace ponens::reports {
namespace {

struct Phrase {
  std::size_t parent = 0;
  std::uint32_t children_left = 0;
  std::size_t words = 0;
  std::size_t head = 0;  // Words are numbered from 1.
  const Tree::Node* node = nullptr;
};

std::string rows_of(const Tree& tree) {
  std::vector<Phrase> phrases{{.children_left = 1}};             // The first stands above the root.
  std::vector<std::pair<const Tree::Node*, std::size_t>> words;  // With the phrases that they head.
  std::size_t open = 0;
  for (const Tree::Node& node : tree.nodes) {
    while (phrases[open].children_left == 0) open = phrases[open].parent;
    --phrases[open].children_left;
    if (node.leaf) {
      words.emplace_back(&node, open);
      ++phrases[open].words;
      phrases[open].head = words.size();
    } else {
      phrases.push_back({.parent = open, .children_left = node.children, .node = &node});
      open = phrases.size() - 1;
    }
  }
  phrases[0].head = 0;
  for (const Phrase& phrase : phrases) {
    if (phrase.node == nullptr || phrase.words == 1) continue;
    throw Error(
        fmt::format("CoNLL-U needs one word, the head, right below each phrase, and {} has "
                    "{}; leave out --conllu, or use a schema such as eisner",
                    phrase.node->label, phrase.words));
  }
  std::string text;
  std::size_t number = 0;
  for (const auto& [word, phrase] : words) {
    const std::size_t head = phrases[phrases[phrase].parent].head;
    text += fmt::format("{}\t{}\t_\t_\t_\t_\t{}\t{}\t_\t_\n", ++number, word->label, head,
                        head == 0 ? "root" : "dep");
  }
  return text;
}

}  // namespace

std::string as_conllu(const std::string& name, const Result& result) {
  std::string text;
  std::size_t rank = 0;
  for (const Derivation& derivation : result.derivations) {
    const std::string suffix = result.derivations.size() > 1 ? fmt::format("-{}", ++rank) : "";
    text +=
        fmt::format("# sent_id = {}{}\n# text = {}\n# weight = {}\n{}\n", name, suffix,
                    sentence_of(derivation.tree), derivation.weight.text, rows_of(derivation.tree));
  }
  return text;
}

}  // namespace ponens::reports
