// The normal forms of grammars.
#pragma once

#include "engine/base/error.h"
#include "frontends/grammar/rule_set.h"

namespace ponens::transforms {

// Each rule of a tree grammar becomes one label over states. A context-free grammar gets Chomsky's
// form: one word or two nonterminals. If chain rules have to go, the result is also trimmed.
// Unless `weighs`, only the language is kept, so no sum can diverge.
grammar::RuleSet normal_form(const grammar::RuleSet& grammar, bool weighs, Warnings& warnings);

// The start stands on no right side: the final-state normal form of Maletti and Satta (2009).
grammar::RuleSet final_state_form(grammar::RuleSet grammar);

}  // namespace ponens::transforms
