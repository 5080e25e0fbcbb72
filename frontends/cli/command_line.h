// Reads the command line.
#pragma once

#include <memory>
#include <span>

#include "frontends/cli/command.h"
#include "frontends/cli/process/console.h"

namespace ponens::cli {

// The command that is asked for, with its arguments filled in. Null if only the help or the version
// was wanted, which is then printed. Throws a UsageError.
std::unique_ptr<Command> read_arguments(std::span<const char* const> arguments, Console& console);

}  // namespace ponens::cli
