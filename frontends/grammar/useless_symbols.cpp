#include "frontends/grammar/useless_symbols.h"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <numeric>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/strings/ascii.h"
#include "engine/base/near_name.h"
#include "fmt/format.h"

namespace ponens::grammar {
namespace {

using Index = std::uint32_t;
constexpr Index none = -1;
constexpr std::size_t most_warnings_of_a_kind = 3;

struct Nonterminal {
  std::string_view name;
  const Location* first_use = nullptr;
  const Location* first_rule = nullptr;
  // The heads of two lists through the uses: those in its rules, and those of itself.
  Index last_child = none;
  Index last_use = none;
  bool reachable = false;
  bool productive = false;

  [[nodiscard]] bool defined() const { return first_rule != nullptr; }
};

// One place where a nonterminal stands on a right side.
struct Use {
  Index nonterminal;
  Index rule;
  Index previous_child;
  Index previous_use;
};

// Which nonterminals each one needs. They are numbered as they first appear, the start first.
class Dependencies {
 public:
  explicit Dependencies(const RuleSet& grammar) {
    nonterminals_[number(grammar.start)].first_use = &grammar.start_location;
    Index left = 0;
    for (const Rule& rule : grammar.rules) {
      if (nonterminals_[left].name != rule.left) left = number(rule.left);
      add(left, rule);
    }
    mark_reachable();
    mark_productive();
  }

  [[nodiscard]] const std::vector<Nonterminal>& nonterminals() const { return nonterminals_; }

 private:
  struct Waiting {
    Index left;
    Index unproductive_uses = 0;
  };

  Index number(std::string_view name) {
    const auto [entry, added] = numbers_.try_emplace(name, nonterminals_.size());
    if (added) nonterminals_.push_back({name});
    return entry->second;
  }

  void add(Index left, const Rule& rule) {
    if (!nonterminals_[left].defined()) nonterminals_[left].first_rule = &rule.location;
    rules_.push_back({left});
    for (const Symbol& symbol : rule.right) {
      if (!symbol.nonterminal) continue;
      const Index index = number(symbol.name);
      Nonterminal& child = nonterminals_[index];
      if (child.first_use == nullptr) child.first_use = &rule.location;
      uses_.push_back({index, static_cast<Index>(rules_.size() - 1), nonterminals_[left].last_child,
                       child.last_use});
      child.last_use = nonterminals_[left].last_child = uses_.size() - 1;
      ++rules_.back().unproductive_uses;
    }
  }

  void mark_reachable() {
    for (std::vector<Index> agenda{0}; !agenda.empty();) {
      Nonterminal& next = nonterminals_[agenda.back()];
      agenda.pop_back();
      if (std::exchange(next.reachable, true)) continue;
      for (Index use = next.last_child; use != none; use = uses_[use].previous_child) {
        agenda.push_back(uses_[use].nonterminal);
      }
    }
  }

  // An undefined nonterminal counts as productive, so that one slip gets one warning.
  void mark_productive() {
    std::vector<Index> agenda;
    for (Index index = 0; index < nonterminals_.size(); ++index) {
      if (!nonterminals_[index].defined()) agenda.push_back(index);
    }
    for (const Waiting& rule : rules_) {
      if (rule.unproductive_uses == 0) agenda.push_back(rule.left);
    }
    while (!agenda.empty()) {
      Nonterminal& next = nonterminals_[agenda.back()];
      agenda.pop_back();
      if (std::exchange(next.productive, true)) continue;
      for (Index use = next.last_use; use != none; use = uses_[use].previous_use) {
        Waiting& rule = rules_[uses_[use].rule];
        if (--rule.unproductive_uses == 0) agenda.push_back(rule.left);
      }
    }
  }

  absl::flat_hash_map<std::string_view, Index> numbers_;
  std::vector<Nonterminal> nonterminals_;
  std::vector<Waiting> rules_;
  std::vector<Use> uses_;
};

// A linear test that spares most names the quadratic one: three slips change six letter counts.
bool may_be_near(std::string_view name, std::string_view other) {
  constexpr int most_slips = 3;
  constexpr std::size_t longest = 200;
  if (name.size() > longest || std::abs(std::ssize(name) - std::ssize(other)) > most_slips) {
    return false;
  }
  std::array<int, 32> surplus{};  // Both cases of a letter share a count.
  for (const unsigned char byte : name) ++surplus[byte % surplus.size()];
  for (const unsigned char byte : other) --surplus[byte % surplus.size()];
  const auto add_size = [](int sum, int count) { return sum + std::abs(count); };
  return std::accumulate(surplus.begin(), surplus.end(), 0, add_size) <= 2 * most_slips;
}

std::string advice_for_undefined(std::string_view name, const std::vector<Nonterminal>& all,
                                 Kind kind) {
  if (name == "ε" || name == empty_label) return "for an empty right side, write nothing";
  std::vector<std::string> candidates;
  for (const Nonterminal& other : all) {
    if (other.defined() && may_be_near(name, other.name)) candidates.emplace_back(other.name);
  }
  const auto near = near_name(name, candidates);
  const bool like_word = kind == Kind::context_free &&
                         std::ranges::none_of(name.substr(1), absl::ascii_isupper) &&
                         (name.size() > 1 || !absl::ascii_isupper(name[0]));
  if (near) {
    return fmt::format("did you mean '{}'{}?", *near, like_word ? ", or a word in quotes" : "");
  }
  return like_word ? "if it is a word, put it in quotes" : "add one, or correct the name";
}

}  // namespace

UselessSymbols useless_symbols(const RuleSet& grammar) {
  const Dependencies dependencies(grammar);
  UselessSymbols useless;
  for (const Nonterminal& symbol : dependencies.nonterminals()) {
    if (!symbol.defined()) useless.undefined.emplace_back(symbol.name);
    if (symbol.defined() && !symbol.reachable) useless.unreachable.emplace_back(symbol.name);
    if (!symbol.productive) useless.unproductive.emplace_back(symbol.name);
  }
  return useless;
}

void warn_of_useless_symbols(const RuleSet& grammar, Warnings& warnings) {
  const Dependencies dependencies(grammar);
  const std::vector<Nonterminal>& all = dependencies.nonterminals();
  const char* noun = grammar.kind == Kind::context_free ? "nonterminal" : "state";

  const auto report = [&](const char* fault, const auto& has_fault, const auto& explain) {
    std::size_t count = 0;
    const Location* first_unnamed = nullptr;
    for (const Nonterminal& symbol : all) {
      if (!has_fault(symbol)) continue;
      const Location& location = symbol.defined() ? *symbol.first_rule : *symbol.first_use;
      if (++count <= most_warnings_of_a_kind) {
        warnings.push_back(warning(location, fmt::format("the {} '{}' is {}: {}", noun, symbol.name,
                                                         fault, explain(symbol))));
      } else if (first_unnamed == nullptr) {
        first_unnamed = &location;
      }
    }
    if (first_unnamed == nullptr) return;
    const std::size_t rest = count - most_warnings_of_a_kind;
    warnings.push_back(warning(*first_unnamed, fmt::format("{} more {}{} {}", rest, noun,
                                                           rest == 1 ? " is" : "s are", fault)));
  };

  report(
      "undefined", [](const Nonterminal& symbol) { return !symbol.defined(); },
      [&](const Nonterminal& symbol) {
        return "it has no rule; " + advice_for_undefined(symbol.name, all, grammar.kind);
      });
  // An undefined start reaches nothing, which needs no more saying.
  report(
      "unreachable",
      [&](const Nonterminal& symbol) {
        return all.front().defined() && symbol.defined() && !symbol.reachable;
      },
      [&](const Nonterminal&) {
        return fmt::format("no derivation from '{}' uses it; use it, or remove its rules",
                           grammar.start);
      });
  report(
      "unproductive", [](const Nonterminal& symbol) { return !symbol.productive; },
      [](const Nonterminal&) { return "none of its derivations ends; add a rule that does"; });
}

}  // namespace ponens::grammar
