#include "engine/base/source.h"

#include <algorithm>
#include <utility>

namespace ponens {
namespace {

bool starts_character(char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80U; }

std::size_t characters(std::string_view text) {
  return static_cast<std::size_t>(std::count_if(text.begin(), text.end(), starts_character));
}

}  // namespace

Source::Source(std::string name, std::string text)
    : name_(std::move(name)), text_(std::move(text)), line_starts_{0} {
  for (auto end = text_.find('\n'); end != std::string::npos; end = text_.find('\n', end + 1)) {
    line_starts_.push_back(end + 1);
  }
}

std::size_t Source::line_of(std::size_t offset) const {
  const auto next = std::upper_bound(line_starts_.begin(), line_starts_.end(), offset);
  return static_cast<std::size_t>(next - line_starts_.begin());
}

std::size_t Location::column() const {
  const std::size_t start = source->line_start(line());
  return characters(source->text().substr(start, offset - start)) + 1;
}

std::string Location::text() const {
  return source->name() + ":" + std::to_string(line()) + ":" + std::to_string(column());
}

std::string Location::excerpt() const {
  constexpr std::size_t reach = 90;  // Bytes shown on either side of the caret.
  const std::string_view all = source->text();
  const std::size_t line_start = source->line_start(line());
  const std::size_t line_end = std::min(all.find('\n', offset), all.size());
  std::size_t start = offset - std::min(reach, offset - line_start);
  std::size_t end = std::min(line_end, offset + reach);
  while (start < offset && !starts_character(all[start])) ++start;
  while (end < line_end && !starts_character(all[end])) ++end;

  const std::string margin = start > line_start ? "  ..." : "  ";
  std::string shown(all.substr(start, end - start));
  std::replace_if(shown.begin(), shown.end(), [](unsigned char byte) { return byte < ' '; }, ' ');
  const std::size_t indent = margin.size() + characters(all.substr(start, offset - start));
  return margin + shown + (end < line_end ? "...\n" : "\n") + std::string(indent, ' ') + "^";
}

}  // namespace ponens
