// Reads the terms, items and conditions of one statement, and numbers its variables.
#pragma once

#include <vector>

#include "engine/language/lexer.h"
#include "engine/language/program.h"

namespace ponens::engine {

class LiteralParser {
 public:
  LiteralParser(Lexer& lexer, Program& program) : lexer_(lexer), program_(program) {}

  Pattern term();
  // `role` is "head", "premise" or "query", for messages.
  Literal item(const std::string& role);
  std::vector<Literal> conditions();

  // Call once, when the statement has been read.
  std::vector<Variable> variables();

 private:
  Literal condition();
  Literal as_literal(Pattern pattern, const Location& location, const std::string& role);
  Pattern sum();
  Pattern product();
  Pattern factor();
  Pattern argument();
  Pattern list();
  Pattern integer();
  Pattern variable();
  Pattern compound(Term functor, std::vector<Pattern> arguments) const;
  void descend();

  Lexer& lexer_;
  Program& program_;
  std::vector<Variable> variables_;
  std::size_t depth_ = 0;
};

}  // namespace ponens::engine
