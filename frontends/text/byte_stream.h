// The bytes of a file, a pipe or a string, piece by piece, with gzip undone.
#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "frontends/text/inflater.h"

namespace ponens::text {

class ByteStream {
 public:
  // The path "-" is standard input.
  explicit ByteStream(const std::string& path);
  ByteStream(std::string name, std::string bytes);
  ByteStream(const ByteStream&) = delete;
  ByteStream& operator=(const ByteStream&) = delete;
  ~ByteStream();

  // The next piece, which is valid until the next call, and empty only at the end. It waits only
  // if nothing at all has arrived.
  std::string_view next();

  [[nodiscard]] const std::string& name() const { return name_; }
  // These two count bytes as they are stored, so before gzip is undone.
  [[nodiscard]] std::optional<std::size_t> size() const { return size_; }
  [[nodiscard]] std::size_t bytes_used() const { return bytes_read_ - unused_.size(); }

 private:
  // Adds to `unused_`. False at the end.
  bool read_more();
  void detect_gzip();

  std::string name_;
  int descriptor_ = -1;  // Negative once all bytes are in.
  std::optional<std::size_t> size_;
  std::size_t bytes_read_ = 0;
  std::string buffer_;
  std::string_view unused_;  // Part of `buffer_`.
  bool started_ = false;
  std::unique_ptr<Inflater> inflater_;
};

}  // namespace ponens::text
