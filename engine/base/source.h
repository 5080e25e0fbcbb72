// Text that ponens has read, and places in it. Every message that blames input carries a Location.
#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace ponens {

// A named text, already decoded: UTF-8 with "\n" line ends.
class Source {
 public:
  Source(std::string name, std::string text);

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] std::string_view text() const { return text_; }
  // The line that holds a byte, counted from 1.
  [[nodiscard]] std::size_t line_of(std::size_t offset) const;
  [[nodiscard]] std::size_t line_start(std::size_t line) const { return line_starts_[line - 1]; }

 private:
  std::string name_;
  std::string text_;
  std::vector<std::size_t> line_starts_;
};

using SourcePointer = std::shared_ptr<const Source>;

// A byte of a source, or nowhere if `source` is null.
struct Location {
  SourcePointer source;
  std::size_t offset = 0;

  [[nodiscard]] std::size_t line() const { return source->line_of(offset); }
  // In characters, from 1.
  [[nodiscard]] std::size_t column() const;
  // "file:line:column".
  [[nodiscard]] std::string text() const;
  // The line and, below it, a caret.
  [[nodiscard]] std::string excerpt() const;
};

}  // namespace ponens
