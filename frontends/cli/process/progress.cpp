#include "frontends/cli/process/progress.h"

#include <utility>

#include "fmt/format.h"

namespace ponens::cli {
namespace {

constexpr std::chrono::seconds delay{1};
constexpr std::chrono::milliseconds tick{100};
constexpr std::chrono::milliseconds long_pause{200};  // It ends a stretch of work.

}  // namespace

Progress::Progress(Console& console, std::string activity)
    : console_(console), activity_(std::move(activity)) {
  if (Console::can_show_status()) painter_ = std::thread([this] { keep_showing(); });
}

Progress::~Progress() {
  if (!painter_.joinable()) return;
  {
    const std::scoped_lock lock(mutex_);
    finished_ = true;
  }
  wake_.notify_one();
  painter_.join();
}

void Progress::pause() {
  const std::scoped_lock lock(mutex_);
  paused_since_ = Clock::now();
}

void Progress::resume() {
  const std::scoped_lock lock(mutex_);
  if (paused_since_ && Clock::now() - *paused_since_ > long_pause) {
    start_ = Clock::now();
    sentences_at_start_ = sentences_;
  }
  paused_since_.reset();
}

void Progress::count_sentence(std::optional<double> share) {
  const std::scoped_lock lock(mutex_);
  ++sentences_;
  share_ = share;
}

void Progress::keep_showing() {
  std::unique_lock lock(mutex_);
  while (!wake_.wait_for(lock, tick, [this] { return finished_; })) console_.show_status(status());
  console_.show_status("");
}

std::string Progress::status() const {
  const Clock::time_point now = Clock::now();
  const Clock::time_point worked_until = paused_since_.value_or(now);
  if (worked_until - start_ < delay || now - worked_until > long_pause) return "";

  const double seconds = std::chrono::duration<double>(now - start_).count();
  std::string text = fmt::format("{}: {:.0f} s", activity_, seconds);
  if (const std::size_t recent = sentences_ - sentences_at_start_; recent > 0) {
    text += fmt::format(", {} sentence{}, {:.1f} a second", sentences_, sentences_ == 1 ? "" : "s",
                        static_cast<double>(recent) / seconds);
    if (share_) text += fmt::format(", {}%", static_cast<int>(*share_ * 100));
  }
  return text;
}

}  // namespace ponens::cli
