#include "frontends/api/contents.h"
#include "frontends/parsing/answers.h"
#include "frontends/parsing/proof_tree.h"
#include "frontends/parsing/reasons.h"
#include "frontends/parsing/vocabulary.h"

namespace ponens {

class Parser::State {
 public:
  State(Grammar grammar, const SourcePointer& schema, const Settings& settings,
        std::optional<std::string> unknown)
      : grammar_(std::move(grammar)),
        deducer_(parsing::Assembly(
                     schema, std::array<const parsing::LoadedGrammar*, 1>{&grammar_.contents()},
                     nullptr),
                 settings),
        vocabulary_(grammar_.contents(), program()),
        unknown_(std::move(unknown)),
        dead_ends_(grammar_.contents()) {
    if (unknown_ && !vocabulary_.has(*unknown_)) {
      throw Error(parsing::unknown_words_reason({&*unknown_, 1}, vocabulary_.words()) +
                  ", so it cannot stand in for unknown words; give --unknown one that it has");
    }
  }

  [[nodiscard]] const engine::Program& program() const { return deducer_.deducer().program(); }

  [[nodiscard]] Result parse(std::span<const std::string> written) const {
    std::vector<std::string> words(written.begin(), written.end());
    std::vector<std::string> missing;
    for (std::string& word : words) {
      if (vocabulary_.has(word)) continue;
      if (unknown_) {
        word = *unknown_;
      } else {
        missing.push_back(word);
      }
    }
    if (auto result = accept(words, written)) return std::move(*result);
    return parsing::rejected(deducer_.deducer(),
                             missing.empty()
                                 ? dead_ends_.reason(words, written)
                                 : parsing::unknown_words_reason(missing, vocabulary_.words()));
  }

 private:
  [[nodiscard]] std::optional<Result> accept(std::span<const std::string> words,
                                             std::span<const std::string> written) const {
    parsing::SentenceDeducer::Run run(deducer_, words);
    if (run.deduction.answers.empty()) return {};
    const engine::Answer& goal = run.deduction.answers[0];
    engine::Solution& solution = *run.deduction.solution;
    Result result = parsing::accepted(goal, solution, run.terms);
    if (!parsing::has_best_proof(goal, deducer_.deducer())) return result;

    auto read = parsing::tree_of(best_proof(solution, run.terms, goal.item), program(), run.terms);
    if (!read || read->words != run.words) {
      result.warnings.push_back(warning(
          {},
          "no tree is shown, since the best proof does not read as one over these words; put "
          "each grammar rule before its children among the premises, or add `tree` clauses"));
      return result;
    }
    auto word = written.begin();
    for (Tree::Node& node : read->tree.nodes) {
      if (node.leaf) node.label = *word++;
    }
    result.derivations.push_back({std::move(read->tree), result.weight});
    return result;
  }

  Grammar grammar_;
  parsing::SentenceDeducer deducer_;
  parsing::Vocabulary vocabulary_;
  std::optional<std::string> unknown_;
  parsing::DeadEnds dead_ends_;
};

Parser::Parser(const Grammar& grammar, const std::optional<Schema>& schema,
               const Settings& settings, const std::optional<std::string>& unknown)
    : state_(std::make_shared<State>(
          grammar, schema ? schema->source_ : parsing::default_schema(grammar.contents()), settings,
          unknown)) {}

Result Parser::parse(std::span<const std::string> words) const { return state_->parse(words); }

const Warnings& Parser::warnings() const { return state_->program().warnings; }

}  // namespace ponens
