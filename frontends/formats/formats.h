// Chooses the reader for a grammar file. docs/grammars.md describes the formats.
#pragma once

#include <string>

#include "engine/base/error.h"
#include "engine/base/source.h"
#include "frontends/grammar/rule_set.h"

namespace ponens::formats {

// The extension in lower case, without the dot and ignoring ".gz". Empty if there is none.
std::string format_of(const std::string& path);

// Reads the format "cfg", "pcfg" or "rtg". The result has at least one rule.
grammar::RuleSet read_rule_set(const SourcePointer& source, const std::string& format,
                               Warnings& warnings);

}  // namespace ponens::formats
