// Ground terms, each stored once, so that a term is an integer and equality is a comparison.
//
// A store may lie over another, which must no longer change. The grammar's terms are in one store
// that all threads share, and each input has a small one of its own above it.
#pragma once

#include <cstdint>
#include <deque>
#include <limits>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/container/flat_hash_set.h"

namespace ponens::engine {

// An index into a store or, with the top bit set, a small integer itself.
using Term = std::uint32_t;

inline constexpr Term no_term = std::numeric_limits<std::int32_t>::max();
inline constexpr Term empty_list = 0;
inline constexpr Term list_functor = 1;  // Of [First | Rest].

// In the order in which terms sort.
enum class TermKind : std::uint8_t { integer, empty, atom, string, compound };

class TermStore {
 public:
  TermStore();
  explicit TermStore(const TermStore* below) : below_(below), first_(below->size()) {}
  TermStore(const TermStore&) = delete;
  TermStore& operator=(const TermStore&) = delete;

  Term integer(std::int64_t value);
  Term atom(std::string_view text) { return intern_text(TermKind::atom, text); }
  Term string(std::string_view text) { return intern_text(TermKind::string, text); }
  // With no arguments, the functor itself. `arguments` must not point into the store.
  Term compound(Term functor, std::span<const Term> arguments);
  Term list(std::span<const Term> elements, Term rest = empty_list);

  // These give no_term for what is not stored.
  [[nodiscard]] Term find_text(TermKind kind, std::string_view text) const;
  [[nodiscard]] Term find_compound(Term functor, std::span<const Term> arguments) const;

  [[nodiscard]] TermKind kind(Term term) const {
    return is_small(term) ? TermKind::integer : static_cast<TermKind>(words(term)[0] & kind_mask);
  }
  [[nodiscard]] std::int64_t value(Term integer) const;
  [[nodiscard]] std::string_view text(Term atom_or_string) const;
  // Anything but a compound is its own functor, with no arguments.
  [[nodiscard]] Term functor(Term term) const {
    return kind(term) == TermKind::compound ? words(term)[1] : term;
  }
  // Valid until the next term is stored.
  [[nodiscard]] std::span<const Term> arguments(Term term) const {
    if (is_small(term)) return {};
    const Term* start = words(term);
    return {start + 2, start[0] >> kind_bits};
  }
  [[nodiscard]] bool is_pair(Term term) const {
    return !arguments(term).empty() && words(term)[1] == list_functor;
  }
  // Appends a list's elements. False if the term is not a list that ends in [].
  bool elements(Term list, std::vector<Term>& out) const;

  // Stored terms are numbered from 0, this store's own from first().
  [[nodiscard]] Term first() const { return first_; }
  [[nodiscard]] Term size() const { return first_ + static_cast<Term>(starts_.size()); }

 private:
  static constexpr unsigned kind_bits = 3;
  static constexpr Term kind_mask = (1U << kind_bits) - 1;
  static constexpr std::int64_t small_bound = 1 << 30;
  static bool is_small(Term term) { return term > no_term; }

  struct Stored {
    std::uint32_t hash;
    Term term;
  };
  struct Sought {
    std::uint32_t hash;
    Term functor;
    std::span<const Term> arguments;
    const TermStore* store;
  };
  struct Hash {
    using is_transparent = void;
    template <class Key>
    std::size_t operator()(const Key& key) const {
      const std::uint64_t spread = key.hash * 0x9E3779B97F4A7C15ULL;
      return spread ^ (spread >> 32U);
    }
  };
  struct Equal {
    using is_transparent = void;
    bool operator()(const Stored& left, const Stored& right) const {
      return left.term == right.term;
    }
    bool operator()(const Stored& stored, const Sought& sought) const;
  };

  // A term's words are its kind and arity, then its functor or the index of its text or value,
  // then its arguments.
  [[nodiscard]] const Term* words(Term term) const {
    const TermStore& store = owner(term);
    return &store.words_[store.starts_[term - store.first_]];
  }
  [[nodiscard]] const TermStore& owner(Term term) const {
    const TermStore* store = this;
    while (term < store->first_) store = store->below_;
    return *store;
  }
  Term append(TermKind kind, Term head, std::span<const Term> arguments = {});
  Term intern_text(TermKind kind, std::string_view text);
  [[nodiscard]] Term find(Sought sought) const;

  const TermStore* below_ = nullptr;
  Term first_ = 0;
  std::vector<std::size_t> starts_;
  std::vector<Term> words_;
  std::deque<std::string> texts_;  // A deque, since the maps' keys point into it.
  std::vector<std::int64_t> values_;
  absl::flat_hash_map<std::string_view, Term> atoms_;
  absl::flat_hash_map<std::string_view, Term> strings_;
  absl::flat_hash_map<std::int64_t, Term> integers_;
  absl::flat_hash_set<Stored, Hash, Equal> compounds_;
};

// Adds a term to a running hash.
inline std::uint64_t mix(std::uint64_t hash, Term term) {
  hash = (hash ^ term) * 0xD6E8FEB86659FD93ULL;
  return hash ^ (hash >> 29U);
}

}  // namespace ponens::engine
