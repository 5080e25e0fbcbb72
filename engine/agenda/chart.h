// The items that have been derived, numbered in that order.
//
// An input's chart lies over the grammar's, and numbers its own items after those.
#pragma once

#include <limits>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "engine/language/syntax.h"

namespace ponens::engine {

using ItemId = std::uint32_t;
inline constexpr ItemId no_item = std::numeric_limits<ItemId>::max();

class Chart {
 public:
  Chart(const TermStore& terms, const Chart* below)
      : below_(below), first_(below == nullptr ? 0 : below->size()), first_term_(terms.first()) {}

  // This chart's own items are those from first() to size().
  [[nodiscard]] ItemId first() const { return first_; }
  [[nodiscard]] ItemId size() const { return first_ + static_cast<ItemId>(items_.size()); }
  [[nodiscard]] const Chart* below() const { return below_; }

  [[nodiscard]] Term term(ItemId item) const {
    return item < first_ ? below_->term(item) : items_[item - first_].term;
  }
  [[nodiscard]] PredicateId predicate(ItemId own_item) const {
    return items_[own_item - first_].predicate;
  }
  // Among its own items. no_item if the term is none of them, or is no_term.
  [[nodiscard]] ItemId find(Term term) const {
    if (term >= first_term_) {
      return term - first_term_ < by_own_term_.size() ? by_own_term_[term - first_term_] : no_item;
    }
    const auto found = by_shared_term_.find(term);
    return found == by_shared_term_.end() ? no_item : found->second;
  }

  ItemId add(Term term, PredicateId predicate) {
    if (term < first_term_) {
      by_shared_term_[term] = size();
    } else {
      const std::size_t index = term - first_term_;
      if (index >= by_own_term_.size()) by_own_term_.resize(index + index / 2 + 1, no_item);
      by_own_term_[index] = size();
    }
    items_.push_back({term, predicate});
    return size() - 1;
  }

 private:
  struct Entry {
    Term term;
    PredicateId predicate;
  };

  const Chart* below_;
  ItemId first_;
  Term first_term_;
  std::vector<Entry> items_;
  // An array over the shared terms too would make each short input as dear as the grammar is large.
  std::vector<ItemId> by_own_term_;
  absl::flat_hash_map<Term, ItemId> by_shared_term_;
};

}  // namespace ponens::engine
