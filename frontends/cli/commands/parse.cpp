// ponens parse GRAMMAR [INPUT]
#include "frontends/api/ponens.h"
#include "frontends/cli/command.h"
#include "frontends/cli/common_options.h"
#include "frontends/cli/keep.h"
#include "frontends/cli/pipeline.h"
#include "frontends/cli/progress.h"
#include "frontends/cli/threads.h"
#include "frontends/reports/json.h"
#include "frontends/reports/people.h"
#include "frontends/text/read.h"

namespace ponens::cli {
namespace {

class Parse : public Command {
 public:
  Description describe() override {
    return {
        .name = "parse",
        .summary = "Parse each sentence of a file with a grammar",
        .arguments = options_.after({
            {.name = "GRAMMAR", .target = &grammar_, .help = "A grammar file", .required = true},
            {"INPUT", &input_, "One sentence a line; - is standard input"},
            {"--schema", &schema_, "The algorithm (default: one that takes any grammar)",
             "NAME|FILE"},
            {"--unknown", &unknown_, "A word of the grammar that stands in for unknown words",
             "WORD"},
            {.name = "--input",
             .target = &input_kind_,
             .help = "What INPUT holds",
             .choices = {"text"}},
        }),
        .examples =
            {"ponens parse examples/english.pcfg examples/sentences.txt",
             "echo Mary sleeps | ponens parse examples/english.pcfg --schema earley --json"},
    };
  }

  void run(Console& console) const override {
    const Parser& parser = prepare(console);
    const auto answerer = [&parser, json = options_.json(),
                           width = console.width()](const Sentence& sentence) {
      const Result result = parser.parse(sentence.words);
      return Answer{
          json ? reports::sentence_as_json(sentence.line, result)
               : reports::sentence_for_people(sentence.line, sentence.words, result, width),
          result.warnings};
    };
    answer_sentences(input_, options_.threads(), answerer, console);
  }

 private:
  const Parser& prepare(Console& console) const {
    const Settings settings = options_.settings();
    const Progress progress(console, "preparing the grammar");
    const ThreadLimit limit(options_.threads());
    std::optional<Schema> schema;
    if (schema_) schema = Schema::load(*schema_);
    std::optional<std::string> unknown;
    if (unknown_) unknown = text::normalize(*unknown_);
    const auto& grammar = keep_until_exit<Grammar>(options_.load_grammar(grammar_, console));
    const auto& parser = keep_until_exit<Parser>(grammar, schema, settings, unknown);
    console.warn(parser.warnings());
    return parser;
  }

  std::string grammar_;
  std::string input_ = "-";
  std::string input_kind_ = "text";
  std::optional<std::string> schema_;
  std::optional<std::string> unknown_;
  CommonOptions options_;
};

}  // namespace

std::unique_ptr<Command> parse_command() { return std::make_unique<Parse>(); }

}  // namespace ponens::cli
