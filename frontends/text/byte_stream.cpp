#include "frontends/text/byte_stream.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <system_error>
#include <utility>

#include "engine/base/error.h"
#include "fmt/format.h"

namespace ponens::text {
namespace {

constexpr std::size_t piece_size = std::size_t{1} << 16U;
constexpr std::string_view gzip_magic = "\x1F\x8B";

[[noreturn]] void fail_to_read(const std::string& name, int code) {
  std::string cause = std::generic_category().message(code);
  if (code == ENOENT) cause = "there is no such file; check the path";
  if (code == EISDIR) cause = "it is a directory; name a file in it";
  if (code == EACCES) cause = "permission is denied; check who may read it";
  throw Error(fmt::format("cannot read '{}': {}", name, cause));
}

}  // namespace

ByteStream::ByteStream(const std::string& path)
    : name_(path == "-" ? "<stdin>" : path), buffer_(piece_size, '\0') {
  descriptor_ = path == "-" ? ::dup(STDIN_FILENO) : ::open(path.c_str(), O_RDONLY | O_CLOEXEC);
  struct stat status{};
  if (descriptor_ < 0 || ::fstat(descriptor_, &status) != 0) fail_to_read(name_, errno);
  if (S_ISDIR(status.st_mode)) {
    ::close(descriptor_);
    fail_to_read(name_, EISDIR);
  }
  if (S_ISREG(status.st_mode)) size_ = static_cast<std::size_t>(status.st_size);
}

ByteStream::ByteStream(std::string name, std::string bytes)
    : name_(std::move(name)),
      size_(bytes.size()),
      bytes_read_(bytes.size()),
      buffer_(std::move(bytes)),
      unused_(buffer_) {}

ByteStream::~ByteStream() {
  if (descriptor_ >= 0) ::close(descriptor_);
}

bool ByteStream::read_more() {
  if (descriptor_ < 0) return false;
  const std::size_t kept = unused_.size();
  if (kept > 0) std::memmove(buffer_.data(), unused_.data(), kept);
  ssize_t count = 0;
  while ((count = ::read(descriptor_, buffer_.data() + kept, buffer_.size() - kept)) < 0) {
    if (errno != EINTR) fail_to_read(name_, errno);
  }
  // A terminal would wait again if it were read after its end.
  if (count == 0) ::close(std::exchange(descriptor_, -1));
  bytes_read_ += static_cast<std::size_t>(count);
  unused_ = {buffer_.data(), kept + static_cast<std::size_t>(count)};
  return count > 0;
}

void ByteStream::detect_gzip() {
  while (unused_.size() < gzip_magic.size() && gzip_magic.starts_with(unused_)) {
    if (!read_more()) return;
  }
  if (unused_.starts_with(gzip_magic)) inflater_ = std::make_unique<Inflater>(name_);
}

std::string_view ByteStream::next() {
  if (!std::exchange(started_, true)) detect_gzip();
  if (!inflater_) {
    if (unused_.empty()) read_more();
    return std::exchange(unused_, {});
  }
  do {
    if (const std::string_view piece = inflater_->inflate(unused_); !piece.empty()) return piece;
  } while (read_more());
  inflater_->finish();
  return {};
}

}  // namespace ponens::text
