// Cuts the text of a schema into tokens, and lets a parser look ahead through them.
#pragma once

#include <deque>
#include <string>
#include <string_view>

#include "engine/base/error.h"

namespace ponens::engine {

struct Token {
  enum class Kind { name, quoted, variable, string, integer, decimal, mark, end };

  Kind kind = Kind::end;
  std::string text;  // Without quotes and escapes.
  std::size_t offset = 0;
  std::size_t end = 0;

  // Whether it is this punctuation mark or this unquoted word.
  [[nodiscard]] bool is(std::string_view word) const {
    return (kind == Kind::mark || kind == Kind::name) && text == word;
  }
  [[nodiscard]] bool is_atom() const {
    return kind == Kind::quoted || (kind == Kind::name && text != "if" && text != "not");
  }
  [[nodiscard]] bool is_number() const { return kind == Kind::integer || kind == Kind::decimal; }
};

class Lexer {
 public:
  explicit Lexer(SourcePointer source) : source_(std::move(source)), text_(source_->text()) {}

  const Token& peek(std::size_t ahead = 0);
  Token take();
  // Takes the next token if it is `word`.
  bool accept(std::string_view word);
  // Takes `word`, or fails saying that `wanted` was expected.
  void expect(std::string_view word, const std::string& wanted);
  [[noreturn]] void unexpected(const std::string& wanted);

  Location here() { return {source_, peek().offset}; }

 private:
  Token scan();
  void skip_blanks();
  void scan_number(Token& token);
  void scan_quoted(Token& token);
  [[noreturn]] void refuse_character() const;
  [[nodiscard]] char at(std::size_t offset) const {
    return offset < text_.size() ? text_[offset] : '\0';
  }

  SourcePointer source_;
  std::string_view text_;
  std::size_t offset_ = 0;
  std::size_t last_end_ = 0;  // Of the token that was taken last.
  std::deque<Token> ahead_;
};

}  // namespace ponens::engine
