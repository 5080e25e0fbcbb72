// How often a proof of an item uses each other item, on average, if proofs are drawn by weight.
// That is the other item's inside weight times its outside weight, over the total.
#pragma once

#include <utility>
#include <vector>

#include "engine/agenda/chart.h"
#include "semirings/wide_real.h"

namespace ponens::engine {

// Only what is used at all is listed.
struct Uses {
  // The items that depend on the input, if they were asked for.
  std::vector<std::pair<Term, semirings::WideReal>> items;
  // Settled items as premises of those, without what their own proofs use. One may stand twice.
  std::vector<std::pair<ItemId, semirings::WideReal>> settled;
};

}  // namespace ponens::engine
