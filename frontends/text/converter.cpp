#include "frontends/text/converter.h"

#include <cerrno>
#include <cstdint>

#include "engine/base/error.h"
#include "fmt/format.h"

namespace ponens::text {

Converter::Converter(const char* encoding) : handle_(iconv_open("UTF-8", encoding)) {
  if (reinterpret_cast<std::intptr_t>(handle_) == -1) {
    throw Error(fmt::format("this system cannot convert {}; save the file as UTF-8", encoding));
  }
}

Converter::~Converter() { iconv_close(handle_); }

bool Converter::convert(std::string_view& bytes, std::string& text) {
  constexpr std::size_t most_growth = 3;  // The one byte of a euro sign becomes three.
  std::size_t room = bytes.size() * most_growth;
  text.resize(text.size() + room);
  char* target = text.data() + text.size() - room;
  char* rest = const_cast<char*>(bytes.data());  // iconv does not write through it.
  std::size_t rest_size = bytes.size();
  errno = 0;
  iconv(handle_, &rest, &rest_size, &target, &room);
  const bool valid = rest_size == 0 || errno != EILSEQ;
  text.resize(text.size() - room);
  bytes.remove_prefix(bytes.size() - rest_size);
  return valid;
}

}  // namespace ponens::text
