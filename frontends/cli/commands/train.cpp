// ponens train GRAMMAR INPUT

#include <atomic>
#include <set>

#include "fmt/format.h"
#include "frontends/api/trainer.h"
#include "frontends/cli/deducing_command.h"
#include "frontends/cli/options/grammar_input.h"
#include "frontends/cli/options/grammar_output.h"
#include "frontends/cli/options/input_options.h"
#include "frontends/cli/options/target_options.h"
#include "frontends/cli/pipeline.h"
#include "frontends/cli/process/failure.h"
#include "frontends/cli/process/progress.h"
#include "frontends/cli/process/threads.h"
#include "frontends/reports/json.h"
#include "frontends/values/input_contents.h"

namespace ponens::cli {
namespace {

void leave_out(const std::set<std::size_t>& places, std::vector<Input>& inputs) {
  std::vector<Input> kept;
  for (std::size_t place = 0; place < inputs.size(); ++place) {
    if (!places.contains(place)) kept.push_back(std::move(inputs[place]));
  }
  inputs = std::move(kept);
}

class Train : public DeducingCommand {
 public:
  Description describe() override {
    return {
        .name = "train",
        .summary = "Fit a grammar's weights to a corpus by expectation maximization",
        .arguments = joined({
            required("GRAMMAR", &grammar_, "A grammar file"),
            Argument{"--iterations", &iterations_, "How many rounds of EM", "N"},
            choice(
                "--per", &per_,
                "What a synchronous grammar's weights sum to 1 for (default: a rule's left side)",
                {"state", "source"}),
            inputs_.arguments(),
            targets_.arguments(),
            output_.arguments(),
            options_.json_option("Print one line of JSON for each iteration. The grammar is then "
                                 "written only with -o"),
            options_.engine_options(),
            options_.limit_options(Limited::each_input),
            options_.watch_options(),
            files_.arguments(),
        }),
        .examples = {"ponens train examples/english.pcfg examples/sentences.txt --iterations 3"},
    };
  }

 private:
  void work(Console& console) const override {
    const bool keeps_grammar = !options_.json() || !output_.is_standard_output();
    if (!keeps_grammar) {
      console.note(warning({},
                           "--json takes standard output, so the trained grammar is not written; "
                           "name a file for it with -o"));
    }
    output_.check();
    const ThreadLimit limit(options_.threads());
    InputReader reader = inputs_.reader(files_.encoding());
    std::optional<InputReader> target_reader = targets_.reader(reader, files_.encoding());
    std::set<std::size_t> given_up;  // In this iteration. Later ones do not try them again.
    const auto give_up = [&](std::size_t place, const GaveUp& cause) {
      given_up.insert(place);
      console.note(cause.what());
    };
    Trainer trainer(files_.load(grammar_, console), inputs_.schema(files_.encoding()),
                    options_.settings(),
                    {inputs_.unknown(), targets_.max_span(),
                     per_.empty() ? std::nullopt : std::optional(per_ == "source"), give_up});
    Pairs corpus = target_reader ? read_pairs(reader, *target_reader) : Pairs{reader.all()};
    for (const std::vector<Input>* side : {&corpus.inputs, &corpus.targets}) {
      for (const Input& input : *side) console.warn(input.contents().warnings);
    }
    const std::size_t size = corpus.inputs.size();

    for (std::size_t number = 1; number <= iterations_; ++number) {
      const Trainer::Iteration iteration = iterate(trainer, corpus, number, console);
      if (number == 1 && !iteration.rejected.empty()) {
        console.note(
            fmt::format("{}:{}: warning: this input has no parse, and is left out ({} of {} are); "
                        "`{}` says why",
                        input_name(reader.path()), corpus.inputs[iteration.rejected[0]].line(),
                        iteration.rejected.size(), corpus.inputs.size(),
                        target_reader ? "translate" : "parse"));
      }
      if (options_.json()) {
        console.print(options_.findings().statistics_added_to(
            reports::iteration_as_json(number, iteration.log_likelihood)));
      } else {
        console.note(
            fmt::format("iteration {}: log likelihood {:.12g}", number, iteration.log_likelihood));
      }
      if (given_up.empty()) continue;
      leave_out(given_up, corpus.inputs);
      leave_out(std::exchange(given_up, {}), corpus.targets);
    }
    if (keeps_grammar) output_.write(trainer.grammar(), console);
    if (corpus.inputs.size() < size) throw Unanswered(size - corpus.inputs.size(), size);
  }

  Trainer::Iteration iterate(Trainer& trainer, const Pairs& corpus, std::size_t number,
                             Console& console) const {
    Progress progress(console, fmt::format("iteration {} of {}", number, iterations_));
    std::atomic<std::size_t> done = 0;
    const auto parsed = [&] {
      progress.count_sentence(static_cast<double>(++done) /
                              static_cast<double>(corpus.inputs.size()));
    };
    return corpus.targets.empty() ? trainer.iterate(corpus.inputs, parsed)
                                  : trainer.iterate(corpus, parsed);
  }

  std::string grammar_;
  std::size_t iterations_ = 10;
  std::string per_;
  InputOptions inputs_;
  TargetOptions targets_;
  GrammarInput files_;
  GrammarOutput output_;
};

}  // namespace

std::unique_ptr<Command> train_command() { return std::make_unique<Train>(); }

}  // namespace ponens::cli
