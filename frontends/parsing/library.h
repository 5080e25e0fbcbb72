// The built-in schemas, and the way to the files that a schema includes.
#pragma once

#include "engine/language/reader.h"

namespace ponens::parsing {

const engine::Library& library();

}  // namespace ponens::parsing
