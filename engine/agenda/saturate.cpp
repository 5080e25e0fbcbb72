#include "engine/agenda/saturate.h"

#include <cmath>

#include "absl/algorithm/container.h"
#include "engine/agenda/joins.h"
#include "engine/agenda/observer.h"
#include "engine/agenda/rivals.h"
#include "engine/agenda/waiting.h"
#include "engine/base/allowance.h"
#include "engine/forest/ties.h"
#include "engine/terms/term_text.h"
#include "fmt/format.h"

namespace ponens::engine {
namespace {

// A run is also stopped if it makes this many terms, or repeats this many firings, for each item
// that it may derive. Either can grow without end while the items do not.
constexpr std::size_t terms_per_item = 4;
constexpr std::size_t repeats_per_item = 100;
constexpr std::size_t least_terms = 100'000;
// Going through so few costs no more than asking another index for fewer.
constexpr std::uint32_t few_rows = 1;

std::vector<std::uint32_t> arities_of(const Plan& plan) {
  std::vector<std::uint32_t> arities;
  arities.reserve(plan.rules().size());
  for (const Rule& rule : plan.rules()) arities.push_back(rule.premises.size());
  return arities;
}

class Run {
 public:
  Run(const Plan& plan, TermStore& terms, const Limits& limits, Agenda order, const BestFirst& best,
      Observer* observer)
      : plan_(plan),
        joins_(plan.joins()),
        terms_(terms),
        first_term_(terms.size()),
        limits_(limits),
        best_(order == Agenda::best || best.beam.prunes() ? &best : nullptr),
        is_knuth_(order == Agenda::best),
        has_stages_(!is_knuth_ &&
                    (best.beam.prunes() || (order == Agenda::fifo && observer == nullptr))),
        is_plain_(best_ == nullptr && observer == nullptr),
        observer_(observer),
        chart_(terms, plan.below()),
        waiting_(best_ != nullptr ? Agenda::best : order),
        forest_(chart_.first(), arities_of(plan)),
        indexed_(joins_.shapes().size()),
        taken_(plan.predicates().size()),
        bindings_(terms, joins_.most_variables()),
        scratch_(terms, joins_.most_variables()),
        usage_(plan.rules().size()),
        has_rules_(plan.predicates().size()) {
    for (const Rule& rule : plan.rules()) {
      matched_.resize(std::max(matched_.size(), rule.body().size()));
      has_rules_[rule.head.predicate] = true;
      known_steps_.emplace_back(1 + rule.premises.size());
      key_.resize(std::max({key_.size(), rule.variables.size() + 1, rule.head.arguments.size(),
                            rule.premises.size() + 1}));
      if (best_ != nullptr) rule_priorities_.push_back(best.of_number(rule.weight));
    }
    if (best.beam.prunes()) rivals_.emplace(plan, best.beam);
    for (const IndexShape& shape : joins_.shapes()) indexes_.emplace_back(shape);
    for (const Predicate& predicate : plan.predicates()) heads_.emplace_back(predicate.arity);
  }

  Saturation saturate(std::vector<const Fact*> facts) && {
    for (std::size_t stratum = 0; stratum < joins_.openings().size(); ++stratum) {
      for (const Join& join : joins_.openings()[stratum]) {
        trigger_ = no_item;
        turn_to(&join);
        extend(join, 0);
      }
      turn_to(nullptr);
      assume(facts, stratum);
      if (!drain()) break;
    }
    return {std::move(chart_), std::move(forest_), std::move(facts)};
  }

 private:
  struct Usage {
    std::size_t items = 0;
    std::size_t firings = 0;
    Term latest = no_term;
  };

  void assume(const std::vector<const Fact*>& facts, std::size_t stratum) {
    std::vector<ItemId> final_weight;
    for (std::uint32_t index = 0; index < facts.size(); ++index) {
      const Fact& fact = *facts[index];
      if (joins_.stratum(fact.predicate) != stratum) continue;
      const double priority = best_ != nullptr ? best_->of_number(fact.weight) : 0;
      const ItemId item = find_or_add(fact.item, fact.predicate, priority);
      if (best_ != nullptr) raise(item, priority);
      forest_.add_step(item, index | Forest::fact_bit, {});
      if (observer_ != nullptr) observer_->assumed(fact);
      if (best_ != nullptr && !has_rules_[fact.predicate]) final_weight.push_back(item);
    }
    // A light fact may be the condition of a heavy proof, so facts do not wait their turn.
    for (const ItemId item : final_weight) process(item);
  }

  // Returns false if Knuth's algorithm has reached the goal.
  bool drain() {
    const bool may_stop = is_knuth_ && !has_derived_condition();
    std::optional<double> floor;
    std::uint64_t last_end = 0;
    while (const auto item = waiting_.pop()) {
      if (floor && priority(*item) < *floor) break;
      if (const std::uint64_t end = waiting_.stage() >> 32U; std::exchange(last_end, end) != end) {
        for (auto& heads : heads_) heads.forget();
      }
      process(*item);
      if (may_stop && chart_.term(*item) == best_->goal) {
        floor = tie_floor(priority(*item));
        if (!best_->finish_ties) break;
      }
    }
    return !floor;
  }

  // Then a light item that comes late can let a heavy proof through, and no weight is final.
  [[nodiscard]] bool has_derived_condition() const {
    return absl::c_any_of(plan_.rules(), [&](const Rule& rule) {
      return absl::c_any_of(rule.conditions, [&](const Literal& condition) {
        return condition.is_positive_item() && has_rules_[condition.predicate];
      });
    });
  }

  [[nodiscard]] double priority(ItemId item) const {
    return item < chart_.first() ? best_->of_settled_item(item)
                                 : priorities_[item - chart_.first()];
  }

  ItemId find_or_add(Term term, PredicateId predicate, double first_priority) {
    if (const ItemId known = chart_.find(term); known != no_item) return known;
    const ItemId item = chart_.add(term, predicate);
    forest_.add_node();
    processed_.push_back(false);
    if (best_ != nullptr) priorities_.push_back(first_priority);
    enqueue(item, first_priority);
    return item;
  }

  void raise(ItemId item, double new_priority) {
    if (new_priority <= priority(item)) return;
    priorities_[item - chart_.first()] = new_priority;
    enqueue(item, new_priority);
  }

  void enqueue(ItemId item, double item_priority) {
    const std::vector<bool>& is_position = plan_.positions()[chart_.predicate(item)];
    waiting_.push(item, item_priority,
                  has_stages_ ? stage_of(terms_, chart_.term(item), is_position) : 0);
  }

  // Joins see an item only from here on, so each step is found once: by its last premise to arrive.
  void process(ItemId item) {
    if (processed_[item - chart_.first()]) return;
    const Term term = chart_.term(item);
    const PredicateId predicate = chart_.predicate(item);
    if (rivals_ && !rivals_->admit(terms_, term, predicate, priority(item))) return;
    processed_[item - chart_.first()] = true;
    taken_[predicate].push_back(item);
    trigger_ = item;
    if (observer_ != nullptr) observer_->taken(term);
    for (const Join& join : joins_.triggered_by(predicate)) {
      turn_to(&join);
      if (bindings_.match_arguments(join.trigger.literal->arguments, term)) {
        matched_[join.trigger.place] = item;
        extend(join, 0);
      }
      bindings_.unset(join.trigger.unbound);
    }
    turn_to(nullptr);
  }

  void turn_to(const Join* join) {
    if (observer_ == nullptr) return;
    observer_->turned_to(join != nullptr ? &plan_.rules()[join->rule] : nullptr);
  }

  void report(const Rule& rule, Term head, bool is_new) {
    std::vector<Term> body(rule.premises.size() + rule.conditions.size(), no_term);
    for (std::size_t place = 0; place < body.size(); ++place) {
      if (matched_[place] != no_item) body[place] = chart_.term(matched_[place]);
    }
    observer_->fired({rule, head, body, bindings_, is_new});
  }

  [[nodiscard]] Index::Rows rows_of(const JoinStep& step) {
    Term* word = key_.data();
    for (const VariableId variable : step.given) *word++ = bindings_[variable];
    if (step.settled) return joins_.settled_index(step.index).rows(key_.data());
    if (indexed_[step.index] < taken_[step.literal->predicate].size()) catch_up(step);
    return indexes_[step.index].rows(key_.data());
  }

  // An index is filled only when it is asked, since in some orders many never are.
  void catch_up(const JoinStep& step) {
    const std::vector<ItemId>& items = taken_[step.literal->predicate];
    for (std::size_t& next = indexed_[step.index]; next < items.size(); ++next) {
      indexes_[step.index].add(items[next], chart_.term(items[next]), scratch_);
    }
  }

  void extend(const Join& join, std::size_t node) {
    const std::vector<JoinStep>& options = join.nodes[node];
    if (options.empty()) return fire(join);
    const JoinStep* step = options.data();
    if (!step->literal->is_item()) return test(join, *step);
    Index::Rows rows = rows_of(*step);
    if (step->literal->negated) {
      matched_[step->place] = no_item;
      if (rows.count == 0) extend(join, step->next);
      return;
    }
    for (std::size_t other = 1; other < options.size() && rows.count > few_rows; ++other) {
      const Index::Rows theirs = rows_of(options[other]);
      if (theirs.count < rows.count) std::tie(step, rows) = std::pair(&options[other], theirs);
    }
    if (rows.count > 0) scan(join, *step, rows);
  }

  void scan(const Join& join, const JoinStep& step, Index::Rows rows) {
    const ItemId skipped = step.skips_trigger ? trigger_ : no_item;
    const bool is_last = join.nodes[step.next].empty();
    if (is_last && is_plain_ && !join.may_repeat && bindings_.overflow() == nullptr) {
      return fire_each(join, step, rows);
    }
    for (const Term* word = rows.words; rows.count-- > 0;) {
      const ItemId item = matched_[step.place] = *word++;
      for (const VariableId variable : step.unbound) bindings_.set(variable, *word++);
      if (item != skipped) extend(join, step.next);
    }
    bindings_.unset(step.unbound);
  }

  // The inner loop: the last scan of a join whose steps only need to be recorded.
  void fire_each(const Join& join, const JoinStep& step, Index::Rows rows) {
    const ItemId skipped = step.skips_trigger ? trigger_ : no_item;
    const std::uint32_t number = join.rule;
    const Rule& rule = plan_.rules()[number];
    const std::span<const ItemId> premises(matched_.data(), rule.premises.size());
    const std::span<const VariableId> unbound = step.unbound;
    ItemId& matched = matched_[step.place];
    for (const Term* word = rows.words; rows.count-- > 0;) {
      matched = *word++;
      for (const VariableId variable : unbound) bindings_.set(variable, *word++);
      if (matched == skipped) continue;
      const ItemId known_items = chart_.size();
      const ItemId head = derive(rule.head, 0);
      forest_.add_step(head, number, premises);
      count_firing(number, head, head == known_items);
    }
    bindings_.unset(unbound);
  }

  void test(const Join& join, const JoinStep& step) {
    matched_[step.place] = no_item;
    run_builtin(step, bindings_, [&] {
      extend(join, step.next);
      return true;
    });
  }

  // Most firings derive an item again, and then its term is not needed.
  [[gnu::always_inline]] ItemId derive(const Literal& head, double first_priority) {
    Term* word = key_.data();
    for (const Pattern& argument : head.arguments) *word++ = bindings_.build(argument);
    ItemId& known = *heads_[head.predicate].insert(key_.data());
    if (known == 0) {
      const Term term = terms_.compound(plan_.predicates()[head.predicate].name,
                                        {key_.data(), head.arguments.size()});
      known = find_or_add(term, head.predicate, first_priority) + 1;
    }
    return known - 1;
  }

  void fire(const Join& join) {
    if (bindings_.overflow() != nullptr) check_overflow(bindings_);
    const Rule& rule = plan_.rules()[join.rule];
    const std::span<const ItemId> premises(matched_.data(), rule.premises.size());
    double new_priority = 0;
    if (best_ != nullptr) {
      new_priority = rule_priorities_[join.rule];
      for (const ItemId premise : premises) new_priority += priority(premise);
      if (rivals_ && !is_knuth_) new_priority += merit_of_conditions(join.rule);
    }
    const ItemId known_items = chart_.size();
    const ItemId head = derive(rule.head, new_priority);
    if (best_ != nullptr) raise(head, new_priority);
    if (!join.may_repeat || is_new_step(join.rule, head, premises)) {
      forest_.add_step(head, join.rule, premises);
      if (observer_ != nullptr) report(rule, chart_.term(head), head == known_items);
    } else {
      ++repeats_;
    }
    count_firing(join.rule, head, head == known_items);
  }

  [[gnu::always_inline]] void count_firing(std::uint32_t rule, ItemId head, bool is_new) {
    Usage& usage = usage_[rule];
    ++usage.firings;
    if (is_new) {
      ++derived_count_;
      ++usage.items;
      usage.latest = chart_.term(head);
    }
    if (++firings_ % 1024 == 0) check_memory();
    if (firings_ % 1024 == 0 || is_new) check_limits();
  }

  [[nodiscard]] double merit_of_conditions(std::uint32_t rule) const {
    double merit = 0;
    for (const std::size_t place : rivals_->counted_conditions(rule)) {
      merit += priority(matched_[place]);
    }
    return merit;
  }

  bool is_new_step(std::uint32_t rule, ItemId head, std::span<const ItemId> premises) {
    key_[0] = head;
    absl::c_copy(premises, key_.begin() + 1);
    return std::exchange(*known_steps_[rule].insert(key_.data()), 1) == 0;
  }

  void check_limits() const {
    const char* remedy = "bound it with a condition, or raise --max-items";
    if (derived_count_ > limits_.items) {
      give_up(&Usage::items, fmt::format("after {} items", limits_.items), remedy);
    }
    if ((terms_.size() - first_term_) / terms_per_item > std::max(limits_.items, least_terms)) {
      give_up(&Usage::items, "since the items have grown too large", remedy);
    }
    if (firings_ > limits_.firings || repeats_ / repeats_per_item > limits_.items) {
      give_up(&Usage::firings, fmt::format("after {} inferences", firings_), remedy);
    }
  }

  void check_memory() const {
    poll();
    constexpr std::size_t bytes_per_item = 80;
    std::size_t bytes = forest_.bytes() + processed_.size() * bytes_per_item;
    for (const auto& steps : known_steps_) bytes += steps.bytes();
    for (const auto& heads : heads_) bytes += heads.bytes();
    for (const Index& index : indexes_) bytes += index.bytes();
    if (bytes > budget_) {
      give_up(&Usage::firings,
              fmt::format("since the forest needs more than {} MB", budget_ >> 20U),
              "bound it with a condition, or try --engine tables, which stores no forest");
    }
  }

  [[noreturn]] void give_up(std::size_t Usage::* measure, const std::string& when,
                            const char* remedy) const {
    const auto busiest = absl::c_max_element(usage_, [&](const Usage& left, const Usage& right) {
      return left.*measure < right.*measure;
    });
    const Rule& rule = plan_.rules()[busiest - usage_.begin()];
    const std::string latest =
        busiest->latest == no_term ? "" : ", most lately " + short_text(terms_, busiest->latest);
    const char* note =
        is_knuth_ && has_derived_condition()
            ? " (--agenda best cannot stop at the goal while a derived item is a condition)"
            : "";
    throw LimitError(rule.location,
                     fmt::format("stopped {}: {} keeps growing, with {} items{}; {}{}", when,
                                 rule.name(), busiest->items, latest, remedy, note));
  }

  const Plan& plan_;
  const Joins& joins_;
  TermStore& terms_;
  Term first_term_;
  const Limits& limits_;
  std::size_t budget_ = memory_budget();
  const BestFirst* best_;  // Null unless items have priorities.
  bool is_knuth_;
  // Stages let a beam see an item's rivals first. They also keep the work in the cache, so they
  // replace the first-in order where nobody watches it.
  bool has_stages_;
  bool is_plain_;  // Nothing needs to know of each inference.
  Observer* observer_;

  Chart chart_;
  Waiting waiting_;
  Forest forest_;
  std::optional<Rivals> rivals_;
  std::vector<Index> indexes_;
  std::vector<std::size_t> indexed_;  // By index: how many of its predicate's items it has seen.
  std::vector<std::vector<ItemId>> taken_;  // By predicate.
  std::vector<bool> processed_;
  std::vector<TupleMap<1>> heads_;  // By predicate, a cache: from arguments to 1 + their item.
  std::vector<TupleMap<1>> known_steps_;  // By rule.
  std::vector<double> priorities_;
  std::vector<double> rule_priorities_;

  Bindings bindings_;
  Bindings scratch_;
  std::vector<Term> key_;
  ItemId trigger_ = no_item;
  std::vector<ItemId> matched_;  // By place in the body.

  std::vector<Usage> usage_;
  std::vector<bool> has_rules_;
  std::size_t derived_count_ = 0;
  std::size_t firings_ = 0;
  std::size_t repeats_ = 0;
};

}  // namespace

Saturation saturate(const Plan& plan, TermStore& terms, std::vector<const Fact*> facts,
                    const Limits& limits, Agenda order, const BestFirst& best, Observer* observer) {
  return Run(plan, terms, limits, order, best, observer).saturate(std::move(facts));
}

}  // namespace ponens::engine
