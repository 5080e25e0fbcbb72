#include "engine/base/allowance.h"

#include <algorithm>
#include <cstdint>
#include <utility>

#include "engine/base/memory.h"
#include "engine/base/settings.h"
#include "fmt/format.h"

namespace ponens {
namespace {

using Clock = std::chrono::steady_clock;

// A look at the process's memory takes some microseconds, so poll() leaves time between two: as
// much as would fill the room that is left, but within these bounds.
constexpr std::size_t bytes_per_nanosecond = 16;
constexpr std::chrono::nanoseconds shortest_wait = std::chrono::milliseconds(1);
constexpr std::chrono::nanoseconds longest_wait = std::chrono::milliseconds(20);

thread_local const Allowance* innermost = nullptr;
thread_local Clock::time_point next_look;
thread_local std::size_t last_seen = 0;

void check_memory(std::size_t ceiling) {
  last_seen = held_memory();
  if (last_seen > ceiling) last_seen = used_memory();
  if (last_seen > ceiling) throw OutOfMemory();
  const std::chrono::nanoseconds to_fill((ceiling - last_seen) / bytes_per_nanosecond);
  next_look = Clock::now() + std::clamp(to_fill, shortest_wait, longest_wait);
}

double seconds_spent(const Allowance& allowance, Clock::time_point now) {
  return std::chrono::duration<double>(now - allowance.start).count();
}

std::string out_of_memory(std::size_t allowed) {
  if (allowed == 0) return "out of memory; shorten the input, or run this where there is more";
  return fmt::format("stopped at the memory limit of {:g} MB; raise --max-memory",
                     static_cast<double>(allowed) / (1U << 20U));
}

}  // namespace

const Allowance& Allowance::current() {
  static const Allowance unlimited;
  return innermost != nullptr ? *innermost : unlimited;
}

Allowance Allowance::under(const Settings& settings) {
  Allowance allowance = current();
  if (settings.timeout > 0) {
    const Clock::time_point now = Clock::now();
    if (allowance.seconds == 0 ||
        settings.timeout < allowance.seconds - seconds_spent(allowance, now)) {
      allowance.seconds = settings.timeout;
      allowance.start = now;
    }
  }
  if (settings.max_memory > 0 && (allowance.bytes == 0 || settings.max_memory < allowance.bytes)) {
    const std::size_t ceiling = held_memory() + std::min(settings.max_memory, machine_memory());
    allowance.bytes = settings.max_memory;
    allowance.ceiling = allowance.ceiling == 0 ? ceiling : std::min(allowance.ceiling, ceiling);
  }
  return allowance;
}

Allowance Allowance::of_process(std::size_t bytes) {
  const std::size_t most = machine_memory() - machine_memory() / 8;
  if (bytes == 0 || bytes > most) return {.ceiling = most};
  return {.bytes = bytes, .ceiling = bytes};
}

Spending::Spending(Allowance allowance)
    : allowance_(std::move(allowance)), outer_(std::exchange(innermost, &allowance_)) {
  if (allowance_.bytes > 0) next_look = std::min(next_look, Clock::now() + shortest_wait);
}

Spending::~Spending() { innermost = outer_; }

OutOfMemory::OutOfMemory() : GaveUp(out_of_memory(Allowance::current().bytes)) {}

void poll() {
  if (innermost == nullptr) return;
  const Allowance& allowance = *innermost;
  if (allowance.interrupt) allowance.interrupt();
  if (allowance.seconds == 0 && allowance.ceiling == 0) return;
  const Clock::time_point now = Clock::now();
  if (allowance.seconds > 0 && seconds_spent(allowance, now) > allowance.seconds) {
    throw GaveUp(
        fmt::format("stopped at the time limit of {} s; raise --timeout", allowance.seconds));
  }
  if (allowance.ceiling > 0 && now >= next_look) check_memory(allowance.ceiling);
}

// A structure is for a moment there twice, when it grows or is put in order.
std::size_t memory_budget() {
  const std::size_t allowed = Allowance::current().bytes;
  return std::min(allowed == 0 ? SIZE_MAX : allowed / 2, machine_memory() / 3);
}

bool is_memory_scarce() {
  const std::size_t ceiling = Allowance::current().ceiling;
  return ceiling > 0 && last_seen > ceiling / 2;
}

}  // namespace ponens
