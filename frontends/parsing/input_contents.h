// What an Input holds.
#pragma once

#include "frontends/api/input.h"
#include "frontends/grammar/lattice.h"

namespace ponens {

struct Input::Contents {
  std::size_t line = 0;
  std::vector<std::string> words;
  // A sentence has neither.
  std::optional<grammar::Lattice> lattice;
  std::optional<Tree> tree;
};

}  // namespace ponens
