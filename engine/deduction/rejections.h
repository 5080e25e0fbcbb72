// Refuses a grammar for which a `reject` statement holds.
#pragma once

#include "engine/agenda/saturate.h"

namespace ponens::engine {

// Throws the statement's message, at the first fact in the files that makes it hold.
void enforce_rejections(const Program& program, const Plan& plan, const Chart& settled,
                        const std::vector<const Fact*>& facts, const Limits& limits);

}  // namespace ponens::engine
