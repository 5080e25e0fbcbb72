// Text as a terminal shows it: a CJK character takes two columns and a combining mark none.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace ponens::reports {

// With U+FFFD for each control character and each byte that is not UTF-8, so that no word can move
// the cursor.
std::string printable(std::string_view text);

// The columns that printable(text) takes.
std::size_t display_width(std::string_view text);

// printable(text), then spaces up to `width` columns.
std::string padded(std::string_view text, std::size_t width);

}  // namespace ponens::reports
