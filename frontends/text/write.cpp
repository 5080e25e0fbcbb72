#include "frontends/text/write.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

#include <cerrno>
#include <filesystem>
#include <system_error>

#include "absl/cleanup/cleanup.h"
#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "engine/base/allowance.h"
#include "engine/base/error.h"
#include "fmt/format.h"

namespace ponens::text {
namespace {

namespace files = std::filesystem;

[[noreturn]] void fail(const std::string& path, int code) {
  const std::string cause = code == ENOENT
                                ? "its folder does not exist; make it first"
                                : absl::AsciiStrToLower(std::generic_category().message(code));
  throw Error(fmt::format("cannot write '{}': {}", path, cause));
}

struct Target {
  files::path path;
  bool in_place;
};

Target target_of(const std::string& path) {
  constexpr int most_links = 40;
  files::path target = path;
  std::error_code fault;
  for (int links = 0; links < most_links; ++links) {
    // These name a file that is already open, and whoever opened it would lose a replaced one.
    const std::string& name = target.native();
    if (name == "/dev/stdout" || name == "/dev/stderr" || name.starts_with("/dev/fd/") ||
        name.starts_with("/proc/")) {
      return {target, true};
    }
    if (!files::is_symlink(target, fault)) return {target, files::is_other(target, fault)};
    target = target.parent_path() / files::read_symlink(target, fault);
  }
  fail(path, ELOOP);
}

// Closes the descriptor. Returns 0, or the code of the first fault.
int write_and_close(int descriptor, std::string_view text, bool compress) {
  // Without compression, zlib passes the bytes through.
  gzFile file = gzdopen(descriptor, compress ? "wb" : "wbT");
  if (file == nullptr) {
    close(descriptor);
    return ENOMEM;
  }
  absl::Cleanup abandon = [file] { gzclose(file); };
  constexpr std::size_t bytes_per_poll = 1U << 20U;
  bool written = true;
  for (std::size_t done = 0; written && done < text.size(); done += bytes_per_poll) {
    poll();
    const std::string_view part = text.substr(done, bytes_per_poll);
    errno = 0;
    written = gzfwrite(part.data(), 1, part.size(), file) == part.size();
  }
  const int code = errno;
  std::move(abandon).Cancel();
  const bool closed = gzclose(file) == Z_OK;
  if (written && closed) return 0;
  const int first = written ? errno : code;
  return first == 0 ? EIO : first;
}

int replace(const files::path& target, std::string_view text, bool compress) {
  constexpr mode_t usual_mode = 0666;
  files::path temporary;
  int descriptor = -1;
  for (int attempt = 0; descriptor < 0; ++attempt) {
    temporary = target.parent_path() / fmt::format(".ponens-{}-{}.tmp", getpid(), attempt);
    descriptor = open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, usual_mode);
    if (descriptor < 0 && errno != EEXIST) return errno;
  }
  absl::Cleanup remove = [&] { unlink(temporary.c_str()); };
  struct stat old{};
  if (stat(target.c_str(), &old) == 0) fchmod(descriptor, old.st_mode & ACCESSPERMS);
  if (const int code = write_and_close(descriptor, text, compress); code != 0) return code;
  if (rename(temporary.c_str(), target.c_str()) != 0) return errno;
  std::move(remove).Cancel();
  return 0;
}

}  // namespace

void check_writable(const std::string& path) {
  if (path.empty()) throw Error("the name of the file to write is empty; give one");
  const auto [target, in_place] = target_of(path);
  std::error_code fault;
  if (files::is_directory(target, fault)) fail(path, EISDIR);
  if (access(target.c_str(), W_OK) != 0 && errno != ENOENT) fail(path, errno);
  if (!in_place && access((target.parent_path() / ".").c_str(), W_OK) != 0) fail(path, errno);
}

void write_file(const std::string& path, std::string_view text) {
  check_writable(path);
  const bool compress = absl::EndsWithIgnoreCase(path, ".gz");
  const auto [target, in_place] = target_of(path);
  int code = 0;
  if (in_place) {
    const int descriptor = open(target.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC);
    code = descriptor < 0 ? errno : write_and_close(descriptor, text, compress);
  } else {
    code = replace(target, text, compress);
  }
  if (code != 0) fail(path, code);
}

}  // namespace ponens::text
