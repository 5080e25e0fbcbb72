#include "engine/base/memory.h"

#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <fstream>

namespace ponens {

std::size_t memory_budget() {
  static const std::size_t budget = [] {
    auto bytes = static_cast<std::size_t>(sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGE_SIZE));
    for (const auto resource : {RLIMIT_AS, RLIMIT_DATA}) {
      rlimit limit{};
      if (getrlimit(resource, &limit) == 0) bytes = std::min<std::size_t>(bytes, limit.rlim_cur);
    }
    if (std::size_t container = 0; std::ifstream("/sys/fs/cgroup/memory.max") >> container) {
      bytes = std::min(bytes, container);
    }
    return bytes / 3;
  }();
  return budget;
}

}  // namespace ponens
