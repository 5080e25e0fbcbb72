#include "engine/agenda/builtins.h"

#include <array>
#include <limits>
#include <optional>

#include "engine/base/error.h"

namespace ponens::engine {
namespace {

// Wide enough that a comparison of products never overflows.
__extension__ using Wide = __int128;

class Solver {
 public:
  Solver(const Literal& literal, std::span<const VariableId> unbound, Bindings& bindings,
         Continuation next)
      : literal_(literal),
        arguments_(literal.arguments),
        unbound_(unbound),
        bindings_(bindings),
        terms_(bindings.terms()),
        next_(next) {}

  bool solve() {
    switch (literal_.test) {
      case Test::equal:
        return equal();
      case Test::less:
      case Test::less_equal:
        return less();
      case Test::append:
        return append();
      case Test::member:
      case Test::length:
      case Test::nth:
        return inspect_list();
      case Test::is_string:
        return offer(terms_.kind(value(0)) == TermKind::string);
      case Test::is_atom:
        return offer(terms_.kind(value(0)) == TermKind::atom);
      default:
        return offer(number(arguments_[0]).has_value());
    }
  }

 private:
  Term value(std::size_t index) { return bindings_.build(arguments_[index]); }
  bool match(std::size_t index, Term term) { return bindings_.match(arguments_[index], term); }
  bool given(std::size_t index) { return bindings_.is_bound(arguments_[index]); }

  // Goes on if the candidate solution holds, and then takes its bindings back.
  bool offer(bool holds) {
    const bool more = !holds || next_();
    bindings_.unset(unbound_);
    return more;
  }

  // An integer beyond 64 bits is a compound of its halves, with a name that no schema can spell.
  Term wide_functor() { return terms_.atom("wide\r"); }

  bool offer_wide(std::size_t index, Wide number) {
    const std::array halves{terms_.integer(static_cast<std::int64_t>(number >> 64U)),
                            terms_.integer(static_cast<std::int64_t>(number))};
    const Literal* earlier = bindings_.overflow();
    bindings_.set_overflow(&literal_);
    const bool more = offer(match(index, terms_.compound(wide_functor(), halves)));
    bindings_.set_overflow(earlier);
    return more;
  }

  std::optional<Wide> wide_number(Term term) {
    if (bindings_.overflow() == nullptr || terms_.functor(term) != wide_functor()) return {};
    const auto halves = terms_.arguments(term);
    return Wide{terms_.value(halves[0])} << 64U |
           static_cast<std::uint64_t>(terms_.value(halves[1]));
  }

  std::optional<Wide> number(const Pattern& pattern) {
    if (!pattern.is_arithmetic()) {
      const Term term = bindings_.build(pattern);
      if (terms_.kind(term) != TermKind::integer) return wide_number(term);
      return terms_.value(term);
    }
    const auto left = number(pattern.arguments[0]);
    const auto right = number(pattern.arguments[1]);
    if (!left || !right) return {};
    Wide result = 0;
    bool overflowed = false;
    if (pattern.kind == Pattern::Kind::add) {
      overflowed = __builtin_add_overflow(*left, *right, &result);
    } else if (pattern.kind == Pattern::Kind::subtract) {
      overflowed = __builtin_sub_overflow(*left, *right, &result);
    } else {
      overflowed = __builtin_mul_overflow(*left, *right, &result);
    }
    if (overflowed) throw_overflow(literal_);
    return result;
  }

  bool less() {
    const auto left = number(arguments_[0]);
    const auto right = number(arguments_[1]);
    return offer(left && right && (literal_.test == Test::less ? *left < *right : *left <= *right));
  }

  bool equal() {
    const std::size_t known = given(0) && !arguments_[1].is_arithmetic() ? 0 : 1;
    const std::size_t other = 1 - known;
    if (!arguments_[known].is_arithmetic()) return offer(match(other, value(known)));
    const auto result = number(arguments_[known]);
    if (!result) return true;
    if (given(other)) return offer(result == number(arguments_[other]));
    using Limits = std::numeric_limits<std::int64_t>;
    if (*result < Limits::min() || *result > Limits::max()) return offer_wide(other, *result);
    return offer(match(other, terms_.integer(static_cast<std::int64_t>(*result))));
  }

  bool append() {
    std::vector<Term> front;
    if (!given(2)) {
      if (!terms_.elements(value(0), front)) return true;
      return offer(match(2, terms_.list(front, value(1))));
    }
    const auto front_length = written_length(arguments_[0]);
    for (Term rest = value(2);; rest = terms_.arguments(rest)[1]) {
      // Building a front is dear, so everything else is tested first.
      const bool fits = front_length.value_or(front.size()) == front.size();
      if (!offer(fits && match(1, rest) && match(0, terms_.list(front)))) return false;
      if (!terms_.is_pair(rest)) return true;
      front.push_back(terms_.arguments(rest)[0]);
    }
  }

  // The length of the lists that a pattern can match, if that is settled.
  std::optional<std::size_t> written_length(const Pattern& pattern) {
    if (bindings_.is_bound(pattern)) {
      std::vector<Term> elements;
      terms_.elements(bindings_.build(pattern), elements);
      return elements.size();
    }
    if (pattern.kind != Pattern::Kind::compound || pattern.value != list_functor) return {};
    const auto rest = written_length(pattern.arguments[1]);
    return rest ? std::optional(*rest + 1) : std::nullopt;
  }

  bool inspect_list() {
    Term list = value(literal_.test == Test::length ? 0 : 1);
    std::int64_t count = 0;
    Term end = list;
    for (; terms_.is_pair(end); end = terms_.arguments(end)[1]) ++count;
    if (end != empty_list) return true;
    if (literal_.test == Test::length) return offer(match(1, terms_.integer(count)));
    for (std::int64_t index = 0; index < count; ++index) {
      const Term element = terms_.arguments(list)[0];
      list = terms_.arguments(list)[1];
      const bool holds = literal_.test == Test::member
                             ? match(0, element)
                             : match(0, terms_.integer(index + 1)) && match(2, element);
      if (!offer(holds)) return false;
    }
    return true;
  }

  const Literal& literal_;
  const std::vector<Pattern>& arguments_;
  std::span<const VariableId> unbound_;
  Bindings& bindings_;
  TermStore& terms_;
  Continuation next_;
};

}  // namespace

bool solve_builtin(const Literal& literal, std::span<const VariableId> unbound, Bindings& bindings,
                   Continuation next) {
  return Solver(literal, unbound, bindings, next).solve();
}

void throw_overflow(const Literal& condition) {
  throw Error(condition.location,
              "this arithmetic overflows 64 bits; bound its operands with a comparison");
}

}  // namespace ponens::engine
