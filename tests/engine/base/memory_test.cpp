#include "engine/base/memory.h"

#include <unistd.h>

#include <cstdint>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <map>
#include <vector>

#include "doctest/doctest.h"

namespace ponens {
namespace {

// The limit on a Linux that has these files.
std::size_t limit_among(const std::map<std::string, std::string>& files) {
  const auto root = std::filesystem::temp_directory_path() / ("ponens-" + std::to_string(getpid()));
  for (const auto& [name, text] : files) {
    std::filesystem::create_directories((root / name).parent_path());
    std::ofstream(root / name) << text << '\n';
  }
  const std::size_t limit = control_group_memory(root.string());
  std::filesystem::remove_all(root);
  return limit;
}

const std::string unified_mount = "35 24 0:30 / /sys/fs/cgroup rw shared:9 - cgroup2 cgroup2 rw";

TEST_CASE("the limit of a job counts, though its task and the whole machine have none") {
  CHECK(
      limit_among({{"proc/self/cgroup", "0::/slurm/job_7/step_0/task_0"},
                   {"proc/self/mountinfo", "22 1 8:1 / / rw - ext4 /dev/sda rw\n" + unified_mount},
                   {"sys/fs/cgroup/slurm/memory.max", "9000"},
                   {"sys/fs/cgroup/slurm/job_7/memory.max", "4000"},
                   {"sys/fs/cgroup/slurm/job_8/memory.max", "10"},
                   {"sys/fs/cgroup/slurm/job_7/step_0/task_0/memory.max", "max"}}) == 4000);
}

TEST_CASE("a container's limit stands at the top of its control groups") {
  CHECK(limit_among({{"proc/self/cgroup", "0::/"},
                     {"proc/self/mountinfo", unified_mount},
                     {"sys/fs/cgroup/memory.max", "5000"}}) == 5000);
}

TEST_CASE("control groups of version 1 are read where the memory controller is mounted") {
  const std::string mounts =
      "30 24 0:26 / /cg/cpu rw - cgroup cgroup rw,cpu\n"
      "31 24 0:27 /docker/abc /cg/memory rw - cgroup cgroup rw,memory\n";
  CHECK(limit_among({{"proc/self/cgroup", "5:cpu:/other\n4:memory:/docker/abc/job\n0::/"},
                     {"proc/self/mountinfo", mounts},
                     {"cg/cpu/memory.limit_in_bytes", "10"},
                     {"cg/memory/memory.limit_in_bytes", "9223372036854771712"},
                     {"cg/memory/job/memory.limit_in_bytes", "3000"}}) == 3000);
}

TEST_CASE("a system without control groups sets no limit") { CHECK(limit_among({}) == SIZE_MAX); }

TEST_CASE("memory that is written to counts as held") {
  constexpr std::size_t bytes = 64 << 20;
  const std::size_t before = used_memory();
  const std::vector<char> block(bytes, 'x');
  CHECK(held_memory() >= before + bytes / 2);
  CHECK(std::memchr(block.data(), 'y', bytes) == nullptr);
}

}  // namespace
}  // namespace ponens
