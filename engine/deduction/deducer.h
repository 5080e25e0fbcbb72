// A program made ready to answer one query on any number of inputs, from any number of threads.
//
// What does not depend on the input is derived and weighed once: those items are "settled". Each
// input then goes to the rule tables or to the agenda engine.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "engine/deduction/table_engine.h"
#include "engine/language/reader.h"

namespace ponens::engine {

// An item that matches the query.
struct Answer {
  Term item;
  std::string weight;
  double log_weight;
};

// It must not outlive its deducer, nor the input's terms and facts.
struct Deduction {
  std::unique_ptr<Solution> solution;
  std::vector<Answer> answers;  // In the order of terms.
};

class Deducer {
 public:
  // `query` is a rule with a head alone. `examples` are facts with the symbols that inputs are
  // expected to have, for which the rule tables are made ahead. Other inputs only take longer.
  Deducer(Program program, Rule query, const Library& library, Settings settings,
          const std::vector<Fact>& examples);
  Deducer(const Deducer&) = delete;
  Deducer& operator=(const Deducer&) = delete;

  [[nodiscard]] const Program& program() const { return program_; }
  [[nodiscard]] const Evaluator& evaluator() const { return *evaluator_; }

  // `terms` lies over the program's, and has those of `input`, whose predicates are inputs.
  [[nodiscard]] Deduction deduce(TermStore& terms, std::span<const Fact> input) const;

 private:
  using Facts = std::vector<const Fact*>;

  [[nodiscard]] bool is_present(const Weighting& weight, const Location& location) const;
  [[nodiscard]] std::vector<bool> unsettled_predicates() const;
  void settle();
  [[nodiscard]] std::shared_ptr<const TableEngine> compile(const Facts& examples,
                                                           TermStore& terms) const;
  [[nodiscard]] std::unique_ptr<Solution> solve(const Facts& facts, TermStore& terms) const;
  [[nodiscard]] std::unique_ptr<Solution> on_agenda(const Facts& facts, TermStore& terms,
                                                    Limits limits) const;

  Program program_;
  Rule query_;
  Settings settings_;
  std::unique_ptr<Evaluator> evaluator_;
  std::optional<Plan> settled_plan_;
  std::unique_ptr<ForestSolution> settled_;
  std::optional<Plan> plan_;
  Facts unsettled_facts_;
  std::shared_ptr<const TableEngine> tables_;  // Null if every input goes to the agenda.
};

}  // namespace ponens::engine
