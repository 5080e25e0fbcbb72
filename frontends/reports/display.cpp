#include "frontends/reports/display.h"

#include <utf8proc.h>

#include <algorithm>

namespace ponens::reports {
namespace {

constexpr std::string_view replacement = "\uFFFD";

// Calls visit(bytes, columns) for each character that is shown.
template <class Visit>
void for_each_character(std::string_view text, Visit visit) {
  while (!text.empty()) {
    utf8proc_int32_t code = 0;
    const auto length = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                                         static_cast<utf8proc_ssize_t>(text.size()), &code);
    const std::size_t bytes = length > 0 ? static_cast<std::size_t>(length) : 1;
    if (length <= 0 || utf8proc_category(code) == UTF8PROC_CATEGORY_CC) {
      visit(replacement, 1);
    } else {
      visit(text.substr(0, bytes), static_cast<std::size_t>(utf8proc_charwidth(code)));
    }
    text.remove_prefix(bytes);
  }
}

bool is_plain(std::string_view text) {
  return std::ranges::all_of(text, [](char byte) { return byte >= ' ' && byte <= '~'; });
}

}  // namespace

std::string printable(std::string_view text) {
  if (is_plain(text)) return std::string(text);
  std::string shown;
  for_each_character(text, [&](std::string_view bytes, std::size_t) { shown += bytes; });
  return shown;
}

std::size_t display_width(std::string_view text) {
  if (is_plain(text)) return text.size();
  std::size_t width = 0;
  for_each_character(text, [&](std::string_view, std::size_t columns) { width += columns; });
  return width;
}

std::string padded(std::string_view text, std::size_t width) {
  return printable(text).append(width - std::min(width, display_width(text)), ' ');
}

}  // namespace ponens::reports
