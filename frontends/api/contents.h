// What a Grammar holds. This header is no part of the API.
#pragma once

#include "frontends/api/ponens.h"
#include "frontends/parsing/loaded_grammar.h"

namespace ponens {

struct Grammar::Contents : parsing::LoadedGrammar {
  using LoadedGrammar::LoadedGrammar;
};

}  // namespace ponens
