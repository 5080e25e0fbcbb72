// How much memory one deduction may take.
#pragma once

#include <cstddef>

namespace ponens {

// A third of what the machine, the container and the process's limits allow, in bytes.
std::size_t memory_budget();

}  // namespace ponens
