// Writes a grammar of either kind in Tiburon's format for it.
#pragma once

#include <string>

#include "frontends/grammar/rule_set.h"

namespace ponens::formats {

std::string write_tiburon(const grammar::RuleSet& grammar);

}  // namespace ponens::formats
