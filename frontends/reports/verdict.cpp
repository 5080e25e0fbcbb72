#include "frontends/reports/verdict.h"

#include <algorithm>
#include <array>
#include <cctype>

#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "fmt/format.h"
#include "frontends/reports/columns.h"
#include "frontends/reports/json.h"

namespace ponens::reports {
namespace {

constexpr const char* unsaved_name = "fault.pcfg";

const char* name_of(Counterexample::Fault fault) {
  constexpr std::array names{"unsound", "incomplete", "endless", "weights", "trees"};
  return names.at(static_cast<std::size_t>(fault));
}

std::string for_shell(const std::string& word) {
  const auto is_plain = [](unsigned char letter) {
    return std::isalnum(letter) != 0 || letter == '.' || letter == '/' || letter == '-' ||
           letter == '_';
  };
  if (std::ranges::all_of(word, is_plain)) return word;
  return '\'' + absl::StrReplaceAll(word, {{"'", R"('\'')"}}) + '\'';
}

std::string sentence_of(const Counterexample& example) { return absl::StrJoin(example.words, " "); }

// `parse` skips blank lines, so the empty sentence is an automaton with one state.
std::string command_of(const Counterexample& example, const VerdictNames& names) {
  const bool empty = example.words.empty();
  return fmt::format("echo {} | ponens parse {}{} --schema {} {}",
                     empty ? "0" : sentence_of(example),
                     for_shell(names.grammar.value_or(unsaved_name)), empty ? " --input fst" : "",
                     for_shell(names.schema), example.options);
}

}  // namespace

std::string verdict_as_json(const Verdict& verdict, const VerdictNames& names) {
  std::string text = fmt::format(
      R"({{"passed": {}, "grammars": {}, "rejected": {}, "sentences": {}, "grammatical": {}, )"
      R"("skipped": {})",
      !verdict.counterexample, verdict.grammars, verdict.rejected, verdict.sentences,
      verdict.grammatical, verdict.skipped);
  if (const auto& example = verdict.counterexample) {
    text += fmt::format(
        R"(, "fault": "{}", "explanation": {}, "grammar": {}, "sentence": {}, "command": {})",
        name_of(example->fault), json_string(example->explanation), json_string(example->grammar),
        json_string(sentence_of(*example)), json_string(command_of(*example, names)));
  }
  return text + "}\n";
}

std::string verdict_for_people(const Verdict& verdict, const VerdictNames& names) {
  const auto& example = verdict.counterexample;
  if (!example) {
    return fmt::format(
        "passed: {} sentences, {} of them grammatical, on {}{}{}\n", verdict.sentences,
        verdict.grammatical, counted(verdict.grammars, "grammar"),
        verdict.rejected == 0 ? "" : fmt::format("; the schema rejects {} more", verdict.rejected),
        verdict.skipped == 0
            ? ""
            : fmt::format("\nskipped: {} more, with too many items", verdict.skipped));
  }
  const std::string grammar = absl::StrReplaceAll(
      example->grammar.substr(0, example->grammar.size() - 1), {{"\n", "\n          "}});
  return fmt::format(
      "{}: {}\n\ngrammar   {}\nsentence  {}\n\nTo see it, {}run\n  {}\n", name_of(example->fault),
      example->explanation, grammar, example->words.empty() ? "(empty)" : sentence_of(*example),
      names.grammar ? "" : fmt::format("save the grammar with `-o {}`, and ", unsaved_name),
      command_of(*example, names));
}

}  // namespace ponens::reports
