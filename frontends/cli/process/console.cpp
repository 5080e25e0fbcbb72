#include "frontends/cli/process/console.h"

#include <poll.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <optional>
#include <system_error>

#include "frontends/cli/process/failure.h"

namespace ponens::cli {
namespace {

// Returns 0, or the errno of the failure.
int write_all(int descriptor, std::string_view text) {
  while (!text.empty()) {
    const ssize_t written = write(descriptor, text.data(), text.size());
    if (written >= 0) {
      text.remove_prefix(static_cast<std::size_t>(written));
    } else if (errno == EAGAIN) {
      pollfd writable{.fd = descriptor, .events = POLLOUT};
      ::poll(&writable, 1, -1);
    } else if (errno != EINTR) {
      return errno;
    }
  }
  return 0;
}

std::optional<std::size_t> terminal_width(int descriptor) {
  winsize size{};
  if (ioctl(descriptor, TIOCGWINSZ, &size) != 0 || size.ws_col == 0) return std::nullopt;
  return size.ws_col;
}

std::size_t output_width() {
  const char* variable = std::getenv("COLUMNS");
  const long columns = variable == nullptr ? 0 : std::strtol(variable, nullptr, 10);
  if (columns > 0) return static_cast<std::size_t>(columns);
  return terminal_width(STDOUT_FILENO).value_or(100);
}

}  // namespace

Console::Console() : width_(output_width()) {
  struct stat file{};
  if (isatty(STDOUT_FILENO) != 0) {
    output_ = Destination::terminal;
  } else if (fstat(STDOUT_FILENO, &file) == 0 && S_ISFIFO(file.st_mode)) {
    output_ = Destination::pipe;
  }
}

void Console::print(std::string_view text) {
  const std::scoped_lock lock(mutex_);
  // The far end of a pipe may pass the text on to our terminal in a moment, so there the status
  // line stays away until its next update.
  const std::string status = status_;
  if (output_ != Destination::file) draw_status("");
  const int failure = write_all(STDOUT_FILENO, text);
  if (failure == EPIPE) throw ClosedPipe();
  if (failure != 0) {
    throw Error("cannot write the output: " + std::generic_category().message(failure));
  }
  if (output_ == Destination::terminal) draw_status(status);
}

void Console::note(std::string_view line) {
  const std::scoped_lock lock(mutex_);
  draw_status("");
  write_all(STDERR_FILENO, std::string(line) + '\n');
}

void Console::warn(const Warnings& warnings) {
  for (const std::string& line : warnings) note(line);
}

void Console::show_status(std::string text) {
  // A line that wraps could not be erased.
  text.resize(std::min(text.size(), terminal_width(STDERR_FILENO).value_or(80) - 1));
  const std::scoped_lock lock(mutex_);
  draw_status(text);
}

bool Console::can_show_status() { return isatty(STDERR_FILENO) != 0; }

// Spaces and a carriage return work on every terminal. The cursor rests at the start of the line.
void Console::draw_status(std::string_view text) {
  if (text == status_) return;
  std::string line(text);
  line.resize(std::max(text.size(), status_.size()), ' ');
  write_all(STDERR_FILENO, '\r' + line + '\r');
  status_ = text;
}

}  // namespace ponens::cli
