// Bytes as other programs save them, and files to hold them.
#pragma once

#include <unistd.h>

#include <array>
#include <cstdlib>
#include <filesystem>
#include <string>
#include <string_view>

#include "doctest/doctest.h"
#include "engine/base/error.h"

namespace ponens::text {

inline std::string utf16(std::u16string_view text, bool big_endian) {
  std::string bytes;
  for (const char16_t unit : text) {
    const std::array halves{static_cast<char>(unit & 0xFFU), static_cast<char>(unit >> 8U)};
    bytes += halves[big_endian ? 1 : 0];
    bytes += halves[big_endian ? 0 : 1];
  }
  return bytes;
}

// gzip's output for "le café\nle thé\n".
inline std::string gzipped() {
  using namespace std::string_literals;
  return "\x1F\x8B\x08\x00\x00\x00\x00\x00\x02\x03\xCB\x49\x55\x48\x4E\x4C\x3B\xBC\x92\x2B\x27"
         "\x55\xA1\x24\x03\x48\x03\x00\x1C\xAD\x0E\x5F\x11\x00\x00\x00"s;
}

// gzip's output for 100,000 times "a\n", which is several of the reader's pieces.
inline std::string gzipped_long() {
  using namespace std::string_literals;
  return "\x1F\x8B\x08\x00\x00\x00\x00\x00\x02\x03\xED\xC2\x31\x0D\x00\x00\x00\x02\xA0\xDF\x96"
         "\xF6\x2F\x61\x06\x7F\x06\x4D\x01"s +
         std::string(192, '\x00') + "\x80\xD3\x00\x3D\xC6\x7C\x4F\x40\x0D\x03\x00"s;
}

class TemporaryFile {
 public:
  explicit TemporaryFile(std::string_view bytes)
      : path_(std::filesystem::temp_directory_path() / "ponens-XXXXXX") {
    const int descriptor = ::mkstemp(path_.data());
    REQUIRE(::write(descriptor, bytes.data(), bytes.size()) == std::ssize(bytes));
    ::close(descriptor);
  }
  TemporaryFile(const TemporaryFile&) = delete;
  TemporaryFile& operator=(const TemporaryFile&) = delete;
  ~TemporaryFile() { ::unlink(path_.c_str()); }

  [[nodiscard]] const std::string& path() const { return path_; }

 private:
  std::string path_;
};

// The first line of the error that `action` throws.
std::string error_of(const auto& action) {
  try {
    action();
  } catch (const Error& error) {
    const std::string text = error.what();
    return text.substr(0, text.find('\n'));
  }
  return "no error";
}

}  // namespace ponens::text
