// The evidence for how bytes encode text.
#pragma once

#include <cstddef>
#include <string_view>

namespace ponens::text {

inline constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";

// iconv's name for the UTF-16 or UTF-32 of a file that starts with `head`. Null if it is neither.
const char* wide_encoding(std::string_view head);

// What a file that starts with `head` is, such as "a PDF file", if it is a kind often taken for
// text. Otherwise null.
const char* foreign_kind(std::string_view head);

// The offset of the first character that can only be meant as multi-byte UTF-8, or npos.
std::size_t find_certain_utf8(std::string_view line);

// The offset of the first control character that text does not use, or npos.
std::size_t find_control(std::string_view line);

}  // namespace ponens::text
