// ponens run SCHEMA [FILE...]
#include <utility>

#include "frontends/api/ponens.h"
#include "frontends/cli/answers.h"
#include "frontends/cli/deducing_command.h"
#include "frontends/cli/options/conllu_output.h"
#include "frontends/cli/options/grammar_input.h"
#include "frontends/cli/process/keep.h"
#include "frontends/cli/process/progress.h"
#include "frontends/cli/process/threads.h"
#include "frontends/reports/beam.h"
#include "frontends/reports/json.h"
#include "frontends/reports/people.h"

namespace ponens::cli {
namespace {

void print_as_json(const std::vector<Result>& results, const Beam& beam, Findings& findings,
                   Console& console) {
  constexpr std::size_t bytes_per_write = 1U << 16U;
  std::string text;
  for (const Result& result : results) {
    const std::string record = reports::with_beam(reports::item_as_json(result), beam);
    text += &result == results.data() ? findings.added_to(record, true) : record;
    if (text.size() < bytes_per_write) continue;
    console.print(text);
    text.clear();
  }
  console.print(text);
}

class Run : public DeducingCommand {
 public:
  Description describe() override {
    return {
        .name = "run",
        .summary = "Run a schema on grammars and files of facts",
        .arguments = joined({
            required("SCHEMA", &schema_, "A built-in schema's name, or a file"),
            Argument{"FILE", &paths_, "Grammars and files of facts"},
            Argument{"--query", &query_, "Print the items that match this one", "ITEM"},
            conllu_.arguments(),
            options_.beam_option(),
            options_.result_options(),
            options_.engine_options(),
            options_.limit_options(Limited::all_work),
            options_.watch_options(),
            files_.arguments(),
        }),
        .examples = {"ponens run examples/routes.schema --query 'route(home, Place)'",
                     "ponens run examples/routes.schema --semiring count --json"},
    };
  }

 private:
  void work(Console& console) const override {
    recording_give_up([&] { print(deduce(console), console); }, options_, console);
  }

  const Query& deduce(Console& console) const {
    const Settings settings = conllu_.settings(options_);
    const Progress progress(console, "running");
    const ThreadLimit limit(options_.threads());
    const Schema schema = Schema::load(schema_, files_.encoding());
    auto& files = keep_until_exit<std::vector<Grammar>>();
    for (const std::string& path : paths_) files.push_back(files_.load(path, console));
    return keep_until_exit<Query>(schema, files, query_, settings);
  }

  void print(const Query& query, Console& console) const {
    console.warn(query.warnings());
    if (conllu_.is_wanted() || query.results().empty()) {
      console.warn(reports::beam_warnings(options_.beam()));
    }
    if (conllu_.is_wanted() && !query.results().empty()) {
      for (const Result& result : query.results()) {
        const Answer answer = conllu_answer(result.item, result);
        console.warn(answer.warnings);
        console.print(answer.text);
      }
      return;
    }
    for (const Result& result : query.results()) console.warn(result.warnings);
    Findings& findings = options_.findings();
    if (query.results().empty()) {
      console.note("no item matches " + query_);
      console.print(findings.added_to("", options_.json()));
    } else if (options_.json()) {
      print_as_json(query.results(), options_.beam(), findings, console);
    } else {
      console.print(
          findings.added_to(reports::beam_for_people(options_.beam()) +
                                reports::items_for_people(query.results(), console.width()),
                            false));
    }
  }

  std::string schema_;
  std::vector<std::string> paths_;
  std::string query_ = "goal";
  ConlluOutput conllu_;
  GrammarInput files_;
};

}  // namespace

std::unique_ptr<Command> run_command() { return std::make_unique<Run>(); }

}  // namespace ponens::cli
