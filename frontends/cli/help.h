// What --help and --version print. CLI11's own layout changes from one release to the next.
#pragma once

#include <span>
#include <string>

#include "frontends/cli/command.h"

namespace ponens::cli {

// Such as "ponens 1.2.3".
std::string version();

// Its help, and what its target holds if that is anything.
std::string help_with_default(const Argument& argument);

std::string program_help(std::span<const Description> commands);
std::string command_help(const Description& command);

}  // namespace ponens::cli
