// The evaluator for one semiring.
#pragma once

#include <exception>
#include <mutex>

#include "engine/cells/filler.h"
#include "engine/deduction/evaluator.h"
#include "engine/forest/outside.h"
#include "engine/forest/solve.h"

namespace ponens::engine {

template <semirings::Semiring S>
typename S::Value value_of(const Weighting& weight) {
  return weight ? *S::read(*weight) : S::one();
}

template <semirings::Semiring S>
class TypedForestWeights final : public ForestWeights {
 public:
  using Value = typename S::Value;

  TypedForestWeights(const Forest& forest, std::vector<Value> rules, std::vector<Value> facts,
                     std::span<const Value> below)
      : forest_(forest), solver_(forest, std::move(rules), std::move(facts), below) {}

  static std::span<const Value> values_of(const ForestWeights& weights) {
    return dynamic_cast<const TypedForestWeights&>(weights).solver_.values();
  }

  void weigh_all() override {
    for (ItemId item = forest_.first(); item < forest_.end(); ++item) value(item);
  }
  double log(ItemId item) override { return S::log(value(item)); }
  std::string text(ItemId item) override { return S::text(value(item)); }
  std::optional<double> entropy(ItemId item) override {
    return semirings::entropy_of<S>(value(item));
  }
  [[nodiscard]] double log_of_origin(std::uint32_t origin) const override {
    return S::log(solver_.of_origin(origin));
  }
  void spread_uses(std::vector<semirings::WideReal>& uses) const override {
    if constexpr (std::is_same_v<S, semirings::Inside>) {
      return engine::spread_uses(forest_, solver_, uses);
    }
    throw std::logic_error("outside weights need the inside semiring");
  }

 private:
  const Value& value(ItemId item) {
    if (solver_.value(item) == S::zero()) solver_.solve(item);
    return solver_.value(item);
  }

  const Forest& forest_;
  ForestSolver<S> solver_;
};

// The fillers for one arithmetic. Each holds the memory for one input, and is lent out again.
template <class A>
class FillerPool {
 public:
  using SemiringValue = typename A::Semiring::Value;

  FillerPool(const Tables& tables, std::span<const SemiringValue> factors,
             typename Filler<A>::Text text)
      : rows_(tables, factors), text_(text) {}

  std::shared_ptr<FilledCells> fill(CellSpace& space, const CellOrder& order,
                                    const Seeds<SemiringValue>& seeds, const Settings& settings) {
    std::unique_ptr<Filler<A>> filler = take();
    try {
      filler->fill(space, order, seeds, settings);
    } catch (const GaveUp&) {
      give_back(nullptr);
      throw;
    }
    return std::shared_ptr<Filler<A>>(
        filler.release(), [this](Filler<A>* used) { give_back(std::unique_ptr<Filler<A>>(used)); });
  }

 private:
  // Where an exception is under way, it may have left the filler half done.
  void give_back(std::unique_ptr<Filler<A>> used) {
    const std::scoped_lock lock(mutex_);
    if (used && std::uncaught_exceptions() == 0 && !is_memory_scarce()) {
      idle_.push_back(std::move(used));
    } else {
      idle_.clear();
    }
  }

  std::unique_ptr<Filler<A>> take() {
    const std::scoped_lock lock(mutex_);
    if (idle_.empty()) return std::make_unique<Filler<A>>(rows_, text_);
    auto filler = std::move(idle_.back());
    idle_.pop_back();
    return filler;
  }

  WeightedRows<A> rows_;
  typename Filler<A>::Text text_;
  std::mutex mutex_;
  std::vector<std::unique_ptr<Filler<A>>> idle_;
};

template <semirings::Semiring S>
class TypedTables final : public WeightedTables {
 public:
  TypedTables(const Tables& tables, std::span<const typename S::Value> below) : tables_(tables) {
    for (const Factor& factor : tables.factors()) {
      auto product = factor.rule == nullptr ? S::one() : value_of<S>(factor.rule->weight);
      for (const ItemId premise : factor.premises) product = S::times(product, below[premise]);
      factor_logs_.push_back(S::log(product));
      factors_.push_back(converted<S, InCells>(product));
    }
    if constexpr (has_lanes) {
      try {
        lanes_.emplace(tables, factors_, text);
      } catch (const BeyondLanes&) {
        lanes_.reset();
      }
    }
  }

  [[nodiscard]] std::span<const double> factor_logs() const override { return factor_logs_; }

  [[nodiscard]] std::shared_ptr<FilledCells> fill(CellSpace& space, const CellOrder& order,
                                                  std::span<const Given> givens,
                                                  const Settings& settings,
                                                  bool may_use_lanes) const override {
    Seeds<typename InCells::Value> seeds;
    for (const auto& [fact, slot, positions] : givens) {
      seeds[space.cell(fact->predicate, positions)].push_back(
          {slot, converted<S, InCells>(value_of<S>(fact->weight))});
    }
    if (lanes_ && may_use_lanes) {
      try {
        return lanes_->fill(space, order, seeds, settings);
      } catch (const BeyondLanes&) {
        // The semiring's own numbers hold what the lanes cannot.
      }
    }
    std::call_once(exact_made_, [&] { exact_.emplace(tables_, factors_, text); });
    return exact_->fill(space, order, seeds, settings);
  }

 private:
  static constexpr bool has_lanes = S::properties.lanes != semirings::Lanes::none;
  using InCells = CellSemiring<S>;
  using Fastest = std::conditional_t<has_lanes, LaneArithmetic<InCells>, ExactArithmetic<InCells>>;

  template <class From, class To>
  static typename To::Value converted(const typename From::Value& value) {
    if constexpr (std::is_same_v<From, To>) {
      return value;
    } else {
      return value == From::zero() ? To::zero() : To::from_lane(From::to_lane(value));
    }
  }

  static std::string text(const typename InCells::Value& value) {
    return S::text(converted<InCells, S>(value));
  }

  const Tables& tables_;
  std::vector<typename InCells::Value> factors_;
  std::vector<double> factor_logs_;
  mutable std::optional<FillerPool<Fastest>> lanes_;
  mutable std::once_flag exact_made_;
  mutable std::optional<FillerPool<ExactArithmetic<InCells>>> exact_;
};

template <semirings::Semiring S>
class TypedEvaluator final : public Evaluator {
 public:
  using Value = typename S::Value;

  [[nodiscard]] std::string_view name() const override { return S::name; }
  [[nodiscard]] semirings::Properties properties() const override { return S::properties; }
  [[nodiscard]] std::string zero_text() const override { return S::text(S::zero()); }
  [[nodiscard]] std::optional<double> log(const Weighting& weight) const override {
    const std::optional<Value> value = weight ? S::read(*weight) : S::one();
    return value ? std::optional(S::log(*value)) : std::nullopt;
  }

  [[nodiscard]] std::string weight_text(std::span<const Step* const> steps,
                                        double log) const override {
    if constexpr (S::properties.lanes == semirings::Lanes::max_plus && S::properties.best_proof) {
      return S::text(S::from_lane(log));
    }
    Value product = S::one();
    for (const Step* step : steps) {
      const Weighting& weight = step->rule != nullptr ? step->rule->weight : step->fact->weight;
      if (weight) product = S::times(product, *S::read(*weight));
    }
    return S::text(product);
  }

  [[nodiscard]] std::unique_ptr<ForestWeights> weigh(const Plan& plan, const Saturation& saturation,
                                                     const ForestWeights* below) const override {
    std::vector<Value> rules;
    for (const Rule& rule : plan.rules()) rules.push_back(value_of<S>(rule.weight));
    std::vector<Value> facts;
    facts.reserve(saturation.facts.size());
    for (const Fact* fact : saturation.facts) facts.push_back(value_of<S>(fact->weight));
    return std::make_unique<TypedForestWeights<S>>(
        saturation.forest, std::move(rules), std::move(facts),
        below == nullptr ? std::span<const Value>() : TypedForestWeights<S>::values_of(*below));
  }

  [[nodiscard]] std::unique_ptr<WeightedTables> weigh(const Tables& tables,
                                                      const ForestWeights& below) const override {
    return std::make_unique<TypedTables<S>>(tables, TypedForestWeights<S>::values_of(below));
  }
};

}  // namespace ponens::engine
