// Our addition to NLTK's and Tiburon's formats, for the symbols that they cannot spell:
//
//   \"any word"      \{any nonterminal}
//
// Inside, a backslash goes before the closing mark or a backslash, and \n is a line end.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "frontends/grammar/rule_set.h"

namespace ponens::formats {

std::string escaped(std::string_view name, bool nonterminal);

// The size of the escaped symbol that starts `text`, or 0.
std::size_t escaped_size(std::string_view text);

// `text` is one escaped symbol.
grammar::Symbol unescaped(std::string_view text);

}  // namespace ponens::formats
