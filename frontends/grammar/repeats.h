// What to do about rules that have the same left and right sides.
#pragma once

#include "frontends/grammar/rule_set.h"

namespace ponens::grammar {

// As a file means them: unweighted repeats count once, and weighted ones add up. The first keeps
// its place. An operation starts with this.
RuleSet merge_repeats(RuleSet grammar);

// For rules that an operation has made equal. Each is a derivation of its own, so unweighted ones
// add up too.
RuleSet add_up_repeats(RuleSet grammar);

// The same, but each repeat goes through a new nonterminal. That also keeps the number of
// derivations, and the weight of the best.
RuleSet keep_repeats_apart(RuleSet grammar);

}  // namespace ponens::grammar
