#include "frontends/formats/tiburon_rtg.h"

#include "frontends/formats/tiburon.h"

namespace ponens::formats {
namespace {

using tiburon::Spelling;

struct OpenNode {
  std::size_t symbol;
  std::string_view bracket;
};

// Takes the ')' of each node that ends here.
void close_nodes(Scanner& scanner, std::vector<OpenNode>& open) {
  for (; scanner.at(')'); scanner.skip_spaces()) {
    if (open.empty()) {
      scanner.fail(scanner.rest(), "this ')' closes nothing; remove it, or add the '(' it lacks");
    }
    open.pop_back();
    scanner.take(1);
    if (scanner.at(',') && !scanner.rest().starts_with(",(")) {
      scanner.fail(scanner.rest(), "a comma follows this child; put only spaces between children");
    }
  }
}

void check_tree_end(const Scanner& scanner, const std::vector<Spelling>& symbols) {
  if (!tiburon::at_right_side_end(scanner)) {
    scanner.fail(scanner.rest(), scanner.at('[')
                                     ? "a weight takes no brackets in this format; write '# 0.5'"
                                     : "a right side is one tree, which has ended; put siblings "
                                       "under a label, as in S(a b), and '#' before a weight");
  }
  if (tiburon::at_rule_end(scanner) && symbols.back().in_brackets) {
    const Spelling& mark = symbols[symbols.size() - 2];
    if (mark.text == "#" && mark.children == 0 && semirings::Number::read(symbols.back().text)) {
      scanner.fail(mark.text, "this weight is inside the tree; move it after the last ')'");
    }
  }
}

void read_tree(Scanner& scanner, std::vector<Spelling>& symbols) {
  std::vector<OpenNode> open;
  do {
    if (tiburon::at_rule_end(scanner)) {
      scanner.fail(open.back().bracket,
                   "this '(' is never closed; add ')', and keep the rule on one line");
    }
    const std::string_view label = tiburon::take_symbol(scanner, !open.empty());
    if (label.empty()) {
      scanner.fail(label, scanner.at('(')
                              ? "this '(' has no label before it; write a tree as S(a b)"
                              : "expected a symbol before ')'; write a leaf without brackets");
    }
    if (!open.empty()) ++symbols[open.back().symbol].children;
    symbols.push_back({label, 0, !open.empty()});
    scanner.skip_spaces();
    if (scanner.at('(')) {
      open.push_back({symbols.size() - 1, scanner.take(1)});
      scanner.skip_spaces();
    } else {
      close_nodes(scanner, open);
    }
  } while (!open.empty());
  check_tree_end(scanner, symbols);
}

}  // namespace

grammar::RuleSet read_tiburon_rtg(const SourcePointer& source) {
  return tiburon::read_grammar(source, grammar::Kind::regular_tree, read_tree);
}

}  // namespace ponens::formats
