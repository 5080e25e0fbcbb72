// What the operating system says about memory.
#pragma once

#include <cstddef>
#include <string>

namespace ponens {

// The bytes that this process may have: the least of what the machine has, and what the process's
// limits, its control groups and a Slurm job allow.
std::size_t machine_memory();

// The least limit of the process's control groups and those above them, in version 1 or 2, or else
// SIZE_MAX. Containers, systemd and job schedulers set them. Linux's files are read under `root`.
std::size_t control_group_memory(const std::string& root = "");

// The process's resident memory, without the pages of files, such as its code.
std::size_t held_memory();

// The same, after handing back what earlier work has freed, which is often still resident.
std::size_t used_memory();

}  // namespace ponens
