// ponens convert GRAMMAR -o FILE
#include "frontends/api/ponens.h"
#include "frontends/cli/command.h"
#include "frontends/cli/grammar_output.h"

namespace ponens::cli {
namespace {

class Convert : public Command {
 public:
  Description describe() override {
    return {
        .name = "convert",
        .summary = "Write a grammar in another format",
        .arguments = output_.after({
            {.name = "GRAMMAR", .target = &grammar_, .help = "A grammar file", .required = true},
            {"--format", &format_, "Read it as if it had this extension, such as pcfg", "KIND"},
        }),
        .examples = {"ponens convert examples/english.pcfg --to rtg",
                     "ponens convert examples/adverbs.rtg --to facts"},
    };
  }

  void run(Console& console) const override {
    output_.check();
    const Grammar grammar = Grammar::load(grammar_, format_);
    console.warn(grammar.warnings());
    output_.write(grammar, console);
  }

 private:
  std::string grammar_;
  std::string format_;
  GrammarOutput output_;
};

}  // namespace

std::unique_ptr<Command> convert_command() { return std::make_unique<Convert>(); }

}  // namespace ponens::cli
