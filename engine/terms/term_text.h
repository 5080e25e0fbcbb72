// Writes terms as a schema would, so that they read back in.
#pragma once

#include <string>

#include "engine/terms/term_store.h"

namespace ponens::engine {

// The whole term. Shared parts can make that enormous, which is an error.
std::string term_text(const TermStore& terms, Term term);

// For messages: at most about a line, ending in "..." if there is more.
std::string short_text(const TermStore& terms, Term term);

}  // namespace ponens::engine
