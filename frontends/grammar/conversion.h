// From one kind of grammar to the other. Derivations correspond one to one, so every sentence
// keeps its weight in every semiring.
#pragma once

#include "frontends/grammar/rule_set.h"

namespace ponens::grammar {

// The tree grammar of a context-free grammar's parse trees.
RuleSet to_tree_grammar(const RuleSet& context_free);

// Each right side becomes its leaves. A state that is the only one to put a label at the top of
// its rules, and puts no other there, takes that label's name. So this undoes to_tree_grammar().
RuleSet to_context_free(const RuleSet& tree_grammar);

}  // namespace ponens::grammar
