// ponens train GRAMMAR INPUT
#include <fmt/core.h>

#include <atomic>

#include "frontends/api/trainer.h"
#include "frontends/cli/command.h"
#include "frontends/cli/common_options.h"
#include "frontends/cli/grammar_output.h"
#include "frontends/cli/progress.h"
#include "frontends/cli/threads.h"
#include "frontends/reports/json.h"
#include "frontends/text/read.h"

namespace ponens::cli {
namespace {

class Train : public Command {
 public:
  Description describe() override {
    std::vector<Argument> arguments = options_.after(output_.after({
        {.name = "GRAMMAR", .target = &grammar_, .help = "A grammar file", .required = true},
        {"INPUT", &input_, "Sentences, lattices or trees; - is standard input"},
        {"--iterations", &iterations_, "How many rounds of EM", "N"},
        {"--schema", &schema_, "The algorithm (default: one that takes any grammar)", "NAME|FILE"},
        {"--unknown", &unknown_, "A word of the grammar that stands in for unknown words", "WORD"},
        {.name = "--input",
         .target = &input_format_,
         .help = "What INPUT holds (default: by its extension, or else text)",
         .choices = InputReader::formats()},
    }));
    std::erase_if(arguments, [](const Argument& argument) {
      return argument.name == "--semiring" || argument.name == "--kbest" ||
             argument.name == "--marginals";
    });
    return {
        .name = "train",
        .summary = "Fit a grammar's weights to a corpus by expectation maximization",
        .arguments = std::move(arguments),
        .examples = {"ponens train examples/english.pcfg examples/sentences.txt --iterations 3"},
    };
  }

  void run(Console& console) const override {
    const bool keeps_grammar = !options_.json() || !output_.is_standard_output();
    if (!keeps_grammar) {
      console.note(warning({},
                           "--json takes standard output, so the trained grammar is not written; "
                           "name a file for it with -o"));
    }
    output_.check();
    const ThreadLimit limit(options_.threads());
    Trainer trainer(options_.load_grammar(grammar_, console),
                    schema_ ? std::optional(Schema::load(*schema_)) : std::nullopt,
                    options_.settings(),
                    unknown_ ? std::optional(text::normalize(*unknown_)) : std::nullopt);
    InputReader reader(input_, input_format_);
    std::vector<Input> corpus;
    while (std::optional<Input> input = reader.next()) corpus.push_back(std::move(*input));

    for (std::size_t number = 1; number <= iterations_; ++number) {
      const Trainer::Iteration iteration = iterate(trainer, corpus, number, console);
      if (number == 1 && !iteration.rejected.empty()) {
        console.note(
            fmt::format("{}:{}: warning: this input has no parse, and is left out ({} of {} are); "
                        "`parse` says why",
                        input_ == "-" ? "<stdin>" : input_, corpus[iteration.rejected[0]].line(),
                        iteration.rejected.size(), corpus.size()));
      }
      if (options_.json()) {
        console.print(reports::iteration_as_json(number, iteration.log_likelihood));
      } else {
        console.note(
            fmt::format("iteration {}: log likelihood {:.12g}", number, iteration.log_likelihood));
      }
    }
    if (keeps_grammar) output_.write(trainer.grammar(), console);
  }

 private:
  Trainer::Iteration iterate(Trainer& trainer, const std::vector<Input>& corpus, std::size_t number,
                             Console& console) const {
    Progress progress(console, fmt::format("iteration {} of {}", number, iterations_));
    std::atomic<std::size_t> done = 0;
    return trainer.iterate(corpus, [&] {
      progress.count_sentence(static_cast<double>(++done) / static_cast<double>(corpus.size()));
    });
  }

  std::string grammar_;
  std::string input_ = "-";
  std::string input_format_;
  std::size_t iterations_ = 10;
  std::optional<std::string> schema_;
  std::optional<std::string> unknown_;
  CommonOptions options_;
  GrammarOutput output_;
};

}  // namespace

std::unique_ptr<Command> train_command() { return std::make_unique<Train>(); }

}  // namespace ponens::cli
