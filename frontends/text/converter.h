// Converts one encoding to UTF-8, through the C library's iconv.
#pragma once

#include <iconv.h>

#include <string>
#include <string_view>

namespace ponens::text {

class Converter {
 public:
  explicit Converter(const char* encoding);
  Converter(const Converter&) = delete;
  Converter& operator=(const Converter&) = delete;
  ~Converter();

  // Takes whole characters off the front of `bytes` and appends them to `text`. False if it stops
  // at a character that is invalid, rather than at the end or at one that is unfinished.
  bool convert(std::string_view& bytes, std::string& text);

 private:
  iconv_t handle_;
};

}  // namespace ponens::text
