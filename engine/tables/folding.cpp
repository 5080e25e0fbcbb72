#include "engine/tables/folding.h"

#include <bit>
#include <cmath>

#include "absl/algorithm/container.h"
#include "absl/container/flat_hash_map.h"

namespace ponens::engine {
namespace {

using Mask = std::uint64_t;  // A set of position variables, by their place in a list of them all.

// Beyond this many operands, trying every order of joins takes too long, and it looks one ahead.
constexpr std::size_t most_searched = 6;

// A rule with only its positions.
struct Outline {
  Mask head = 0;
  std::vector<Mask> operands;
  std::vector<Mask> filters;

  // The joined operand comes last. It keeps the positions that anything else still needs.
  [[nodiscard]] Outline joining(std::size_t first, std::size_t second) const {
    const Mask joined = operands[first] | operands[second];
    Outline rest{head};
    Mask needed = head;
    for (std::size_t index = 0; index < operands.size(); ++index) {
      if (index != first && index != second) needed |= rest.operands.emplace_back(operands[index]);
    }
    for (const Mask filter : filters) {
      if ((filter & ~joined) != 0) needed |= rest.filters.emplace_back(filter);
    }
    rest.operands.push_back(joined & needed);
    return rest;
  }

  // The number of steps on an input of some length, if these two are joined first.
  [[nodiscard]] double cost(std::size_t first, std::size_t second) const {
    const auto steps = [](Mask positions) { return std::pow(64, std::popcount(positions)); };
    const Outline rest = joining(first, second);
    double later = 0;
    if (rest.operands.size() == 2) {
      Mask all = rest.head | rest.operands[0] | rest.operands[1];
      for (const Mask filter : rest.filters) all |= filter;
      later = steps(all);
    } else if (operands.size() <= most_searched) {
      later = HUGE_VAL;
      for (std::size_t right = 1; right < rest.operands.size(); ++right) {
        for (std::size_t left = 0; left < right; ++left) {
          later = std::min(later, rest.cost(left, right));
        }
      }
    }
    return steps(operands[first] | operands[second]) + later;
  }
};

// The slots of the relation that a join makes. There is one for each pair of joined slots, or else
// one for each rest of a row, and then the factors go into the join.
struct Middle {
  bool by_pair = true;
  std::size_t width = 0;
  std::vector<Slot> of_row;
};

Middle middle_slots(const TableRule& rule, std::size_t first, std::size_t second, bool by_pair) {
  using Key = absl::InlinedVector<Slot, 4>;
  absl::flat_hash_map<Key, Slot> slots;
  Middle middle{by_pair};
  for (std::size_t row = 0; row < rule.row_count(); ++row) {
    Key key;
    if (!by_pair) key.push_back(rule.heads[row]);
    for (std::size_t index = 0; index < rule.operands.size(); ++index) {
      if ((index == first || index == second) == by_pair) key.push_back(rule.row(row)[index]);
    }
    middle.of_row.push_back(slots.try_emplace(key, slots.size()).first->second);
  }
  middle.width = slots.size();
  return middle;
}

class Folder {
 public:
  explicit Folder(const TableRule& rule) : rule_(rule), variables_(rule.variables()) {
    if (variables_.size() > 64 || rule.operands.size() > 64) {
      throw NotTabular(rule.source->location, "this rule joins too many items; split it");
    }
    outline_.head = mask(rule.head.positions);
    for (const CellPattern& cell : rule.operands) outline_.operands.push_back(mask(cell.positions));
    for (const auto& filter : rule.filters) outline_.filters.push_back(mask(filter->positions));
    choose();
  }

  // Appends the first join to `out`, and returns the rest of the rule.
  TableRule fold_once(std::vector<Relation>& relations, std::vector<TableRule>& out) const {
    CellPattern middle{static_cast<RelationId>(relations.size())};
    const Mask kept = outline_.joining(first_, second_).operands.back();
    for (std::size_t index = 0; index < variables_.size(); ++index) {
      if ((kept >> index & 1U) != 0) middle.positions.push_back(variables_[index]);
    }
    relations.push_back({middle.positions.size(), middle_.width});

    TableRule join{rule_.source, middle, {rule_.operands[first_], rule_.operands[second_]}};
    TableRule rest{rule_.source, rule_.head, others<CellPattern>(rule_.operands, middle)};
    const Mask joined = outline_.operands[first_] | outline_.operands[second_];
    for (const auto& filter : rule_.filters) {
      ((mask(filter->positions) & ~joined) == 0 ? join : rest).filters.push_back(filter);
    }
    Slot next_new = 0;
    for (std::size_t index = 0; index < rule_.row_count(); ++index) {
      const auto row = rule_.row(index);
      const Slot slot = middle_.of_row[index];
      const bool is_new = slot == next_new;
      if (is_new) ++next_new;
      const FactorId factor = rule_.factors[index];
      if (is_new || !middle_.by_pair) {
        join.add_row(slot, middle_.by_pair ? factor_one : factor,
                     std::array{row[first_], row[second_]});
      }
      if (is_new || middle_.by_pair) {
        rest.add_row(rule_.heads[index], middle_.by_pair ? factor : factor_one, others(row, slot));
      }
    }
    out.push_back(std::move(join));
    return rest;
  }

 private:
  [[nodiscard]] Mask mask(std::span<const VariableId> positions) const {
    Mask result = 0;
    for (const VariableId position : positions) {
      result |= Mask{1} << (absl::c_find(variables_, position) - variables_.begin());
    }
    return result;
  }

  // One value for each operand, with `joined` last in place of the two that are joined.
  template <class Value>
  [[nodiscard]] std::vector<Value> others(std::span<const Value> all, const Value& joined) const {
    std::vector<Value> result;
    for (std::size_t index = 0; index < all.size(); ++index) {
      if (index != first_ && index != second_) result.push_back(all[index]);
    }
    result.push_back(joined);
    return result;
  }

  void choose() {
    double least = HUGE_VAL;
    for (std::size_t second = 1; second < rule_.operands.size(); ++second) {
      for (std::size_t first = 0; first < second; ++first) {
        const double cost = outline_.cost(first, second);
        if (cost > least) continue;
        for (const bool by_pair : {true, false}) {
          Middle middle = middle_slots(rule_, first, second, by_pair);
          if (cost == least && middle.width >= middle_.width) continue;
          least = cost;
          first_ = first;
          second_ = second;
          middle_ = std::move(middle);
        }
      }
    }
  }

  const TableRule& rule_;
  std::vector<VariableId> variables_;
  Outline outline_;
  std::size_t first_ = 0;
  std::size_t second_ = 1;
  Middle middle_;
};

}  // namespace

void fold(TableRule rule, std::vector<Relation>& relations, std::vector<TableRule>& out) {
  while (rule.operands.size() > 2) rule = Folder(rule).fold_once(relations, out);
  out.push_back(std::move(rule));
}

}  // namespace ponens::engine
