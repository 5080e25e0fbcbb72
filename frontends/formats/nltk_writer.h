// Writes a context-free grammar in NLTK's format, one rule a line. The format has no ties.
#pragma once

#include <string>

#include "frontends/grammar/rule_set.h"

namespace ponens::formats {

std::string write_nltk(const grammar::RuleSet& grammar);

}  // namespace ponens::formats
