#include "frontends/formats/escapes.h"

namespace ponens::formats {

std::string escaped(std::string_view name, bool nonterminal) {
  const char close = nonterminal ? '}' : '"';
  std::string text = nonterminal ? "\\{" : "\\\"";
  for (const char byte : name) {
    if (byte == close || byte == '\\' || byte == '\n') text += '\\';
    text += byte == '\n' ? 'n' : byte;
  }
  return text + close;
}

std::size_t escaped_size(std::string_view text) {
  if (!text.starts_with("\\{") && !text.starts_with("\\\"")) return 0;
  const char close = text[1] == '{' ? '}' : '"';
  for (std::size_t index = 2; index < text.size(); index += text[index] == '\\' ? 2 : 1) {
    if (text[index] == close) return index == 2 ? 0 : index + 1;  // No symbol is empty.
  }
  return 0;
}

grammar::Symbol unescaped(std::string_view text) {
  grammar::Symbol symbol{.nonterminal = text[1] == '{'};
  for (std::size_t index = 2; index + 1 < text.size(); ++index) {
    const bool marked = text[index] == '\\';
    if (marked) ++index;
    symbol.name += marked && text[index] == 'n' ? '\n' : text[index];
  }
  return symbol;
}

}  // namespace ponens::formats
