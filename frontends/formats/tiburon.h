// What Tiburon's grammar formats share: a start state, then one rule a line.
//
//   q                          % a comment
//   q -> RIGHT SIDE # 0.5 @ 3
//
// Nothing marks a state on a right side. A leaf is one if some rule has it on the left, spelt the
// same way, quotes included; so that is known only once the whole file has been read.
#pragma once

#include <string_view>
#include <vector>

#include "frontends/formats/scanner.h"
#include "frontends/grammar/rule_set.h"

namespace ponens::formats::tiburon {

// A symbol of a right side as the file spells it.
struct Spelling {
  std::string_view text;
  std::uint32_t children = 0;
  bool in_brackets = false;
};

// Appends the right side at the scanner, and stops where at_right_side_end() holds.
using RightSideReader = void (*)(Scanner& scanner, std::vector<Spelling>& symbols);

grammar::RuleSet read_grammar(const SourcePointer& source, grammar::Kind kind,
                              RightSideReader read_right_side);

// At the end of the line, or at a comment.
bool at_rule_end(const Scanner& scanner);
// At the end of the rule, or at its weight or tie.
bool at_right_side_end(const Scanner& scanner);

// Takes a symbol, with its quotes. It is empty at a bracket. Between brackets no weight can start,
// so '#' and '@' are ordinary characters there.
std::string_view take_symbol(Scanner& scanner, bool in_brackets);

}  // namespace ponens::formats::tiburon
