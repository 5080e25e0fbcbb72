#include "engine/base/memory.h"

#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <fstream>
#include <sstream>

#ifdef __APPLE__
#include <mach/mach.h>
#include <malloc/malloc.h>
#elif defined(__GLIBC__)
#include <malloc.h>
#endif

namespace ponens {
namespace {

std::size_t page_size() { return static_cast<std::size_t>(sysconf(_SC_PAGE_SIZE)); }

bool lists_memory(const std::string& controllers) {
  return ("," + controllers + ",").find(",memory,") != std::string::npos;
}

// The least limit from a group's folder up to the folder where the hierarchy is mounted.
std::size_t least_limit(const std::string& mount, std::string group, const char* file) {
  std::size_t least = SIZE_MAX;
  while (true) {
    if (std::size_t limit = 0; std::ifstream(mount + group + file) >> limit) {
      least = std::min(least, limit);
    }
    const std::size_t slash = group.rfind('/');
    if (slash == std::string::npos) return least;
    group.resize(slash);
  }
}

// Slurm tells a job its share in megabytes, also where it does not use control groups.
std::size_t slurm_memory() {
  const auto number = [](const char* name) -> std::size_t {
    const char* text = std::getenv(name);
    return text == nullptr ? 0 : std::strtoull(text, nullptr, 10);
  };
  std::size_t megabytes = number("SLURM_MEM_PER_NODE");
  if (megabytes == 0) megabytes = number("SLURM_MEM_PER_CPU") * number("SLURM_CPUS_ON_NODE");
  return megabytes == 0 || megabytes > (SIZE_MAX >> 20U) ? SIZE_MAX : megabytes << 20U;
}

}  // namespace

std::size_t control_group_memory(const std::string& root) {
  std::string unified_group;
  std::string memory_group;
  std::ifstream groups(root + "/proc/self/cgroup");
  for (std::string id, controllers, path; std::getline(groups, id, ':') &&
                                          std::getline(groups, controllers, ':') &&
                                          std::getline(groups, path);) {
    if (controllers.empty()) unified_group = path;
    if (lists_memory(controllers)) memory_group = path;
  }

  std::size_t least = SIZE_MAX;
  std::ifstream mounts(root + "/proc/self/mountinfo");
  for (std::string line; std::getline(mounts, line);) {
    if (line.find(" - cgroup") == std::string::npos) continue;
    std::istringstream fields(line);
    std::string skipped;
    std::string top;  // The group that stands at the mount, which in a container is its own.
    std::string mount;
    std::string type;
    std::string options;
    fields >> skipped >> skipped >> skipped >> top >> mount;
    while (fields >> skipped && skipped != "-") {
    }
    fields >> type >> skipped >> options;
    const bool is_unified = type == "cgroup2";
    if (!is_unified && !lists_memory(options)) continue;
    std::string group = is_unified ? unified_group : memory_group;
    if (top != "/")
      group.erase(0, (group + "/").starts_with(top + "/") ? top.size() : group.size());
    const char* file = is_unified ? "/memory.max" : "/memory.limit_in_bytes";
    least = std::min(least, least_limit(root + mount, group, file));
  }
  return least;
}

std::size_t machine_memory() {
  static const std::size_t most = [] {
    std::size_t bytes = static_cast<std::size_t>(sysconf(_SC_PHYS_PAGES)) * page_size();
    for (const auto resource : {RLIMIT_AS, RLIMIT_DATA}) {
      rlimit limit{};
      if (getrlimit(resource, &limit) == 0) bytes = std::min<std::size_t>(bytes, limit.rlim_cur);
    }
    return std::min({bytes, control_group_memory(), slurm_memory()});
  }();
  return most;
}

std::size_t held_memory() {
#ifdef __APPLE__
  task_vm_info_data_t info{};
  mach_msg_type_number_t count = TASK_VM_INFO_COUNT;
  if (task_info(mach_task_self(), TASK_VM_INFO, reinterpret_cast<task_info_t>(&info), &count) ==
      KERN_SUCCESS) {
    return info.phys_footprint;
  }
  constexpr std::size_t peak_unit = 1;
#else
  std::size_t mapped = 0;
  std::size_t resident = 0;
  std::size_t of_files = 0;
  if (std::ifstream("/proc/self/statm") >> mapped >> resident >> of_files) {
    return (resident - of_files) * page_size();
  }
  constexpr std::size_t peak_unit = 1024;
#endif
  // Every system knows the peak, which errs on the safe side.
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  return static_cast<std::size_t>(usage.ru_maxrss) * peak_unit;
}

std::size_t used_memory() {
#ifdef __APPLE__
  malloc_zone_pressure_relief(nullptr, 0);
#elif defined(__GLIBC__)
  malloc_trim(0);
#endif
  return held_memory();
}

}  // namespace ponens
