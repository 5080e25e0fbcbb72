// What `check` prints.
#pragma once

#include <string>

#include "frontends/api/grammar_report.h"

namespace ponens::reports {

std::string grammar_as_json(const GrammarReport& report);

// Long lists of states are cut short.
std::string grammar_for_people(const GrammarReport& report);

}  // namespace ponens::reports
