// Products of a grammar with other things. docs/tree-automata.md describes them.
#pragma once

#include <span>

#include "frontends/api/ponens.h"

namespace ponens {

// Each gives a trim grammar, with one derivation for each pair of a derivation of `grammar` and one
// of the other side, and with the product of their weights. Of the semiring it matters only whether
// weights are costs, which add up.

// `other` must be a tree grammar. So is the result, in which a context-free `grammar` stands for
// its parse trees.
Grammar product(const Grammar& grammar, const Grammar& other, const Settings& settings = {});

// With the union of the inputs, in which a repeated sentence or tree counts once. They must all be
// trees, which are taken as a tree grammar, or none. In that case the result is of `grammar`'s
// kind.
Grammar product(const Grammar& grammar, std::span<const Input> inputs,
                const Settings& settings = {});

}  // namespace ponens
