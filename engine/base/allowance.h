// The time and memory that a piece of work may spend.
//
// An allowance belongs to a thread, not to a call, so that a loop at any depth can ask for it. Work
// that is handed to another thread takes a copy along.
//
// Memory is held in two ways. The large structures ask for memory_budget() before they grow, and
// poll() looks at what the process really holds, which catches all else.
#pragma once

#include <chrono>
#include <cstddef>
#include <functional>

#include "engine/base/error.h"

namespace ponens {

struct Settings;

struct Allowance {
  // That of the innermost Spending on this thread. Outside any, it has no limits.
  static const Allowance& current();
  // The current one, narrowed by the settings' limits on time and on more memory from now on.
  static Allowance under(const Settings& settings);
  // For a program that has the process to itself, which may then hold so many bytes in all. With 0,
  // that is nearly all that the machine has.
  static Allowance of_process(std::size_t bytes);

  // Called by poll(), on any thread that has this allowance. What it throws ends the work.
  std::function<void()> interrupt;
  double seconds = 0;       // From `start`. 0 is no limit.
  std::size_t bytes = 0;    // As the user gave it. 0 is no limit but the machine's.
  std::size_t ceiling = 0;  // The bytes that the process may hold. 0 is no limit.
  std::chrono::steady_clock::time_point start;
};

// While it lives, its thread has this allowance.
class Spending {
 public:
  explicit Spending(Allowance allowance);
  Spending(const Spending&) = delete;
  Spending& operator=(const Spending&) = delete;
  ~Spending();

 private:
  Allowance allowance_;
  const Allowance* outer_;
};

// The process has no more memory, perhaps through the work of other threads.
class OutOfMemory : public GaveUp {
 public:
  // Names the current allowance's limit, if it has one.
  OutOfMemory();
};

// Long loops call this now and then. It throws GaveUp once the time or the memory is spent.
void poll();

// The bytes that the largest structure of one deduction may take: half of the allowance's, but at
// most a third of the machine's memory, as engine/base/memory.h counts it.
std::size_t memory_budget();

// Whether memory had better be freed than kept for the next input.
bool is_memory_scarce();

}  // namespace ponens
