#include "frontends/cli/process/signals.h"

#include <array>
#include <atomic>
#include <csignal>
#include <utility>

#include "engine/base/allowance.h"

namespace ponens::cli {
namespace {

constexpr std::array signals{SIGINT, SIGTERM, SIGHUP};

std::atomic<int> caught = 0;

void throw_if_caught() {
  if (const int signal = caught; signal != 0) throw Interrupted(signal);
}

// A signal that is ignored, as under nohup, stays so.
class Handlers {
 public:
  Handlers() {
    caught = 0;
    struct sigaction action{};
    action.sa_handler = [](int signal) { caught = signal; };
    for (std::size_t index = 0; index < signals.size(); ++index) {
      sigaction(signals[index], nullptr, &before_[index]);
      if (before_[index].sa_handler != SIG_IGN) sigaction(signals[index], &action, nullptr);
    }
  }
  Handlers(const Handlers&) = delete;
  Handlers& operator=(const Handlers&) = delete;
  ~Handlers() {
    for (std::size_t index = 0; index < signals.size(); ++index) {
      sigaction(signals[index], &before_[index], nullptr);
    }
  }

 private:
  std::array<struct sigaction, signals.size()> before_{};
};

}  // namespace

void interruptibly(const std::function<void()>& work) {
  Allowance allowance = Allowance::current();
  allowance.interrupt = throw_if_caught;
  const Spending spending(std::move(allowance));
  try {
    const Handlers handlers;
    work();
  } catch (const Error&) {
    throw_if_caught();  // The signal may have made a system call fail.
    throw;
  }
  throw_if_caught();
}

}  // namespace ponens::cli
