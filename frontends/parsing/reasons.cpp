#include "frontends/parsing/reasons.h"

#include "absl/algorithm/container.h"
#include "absl/strings/str_join.h"
#include "engine/base/near_name.h"
#include "fmt/format.h"
#include "frontends/parsing/library.h"

namespace ponens::parsing {
namespace {

constexpr std::size_t most_listed = 6;
constexpr const char* no_proof = "the schema has no proof of `goal`";

std::string quoted(std::string_view word) { return fmt::format("\"{}\"", word); }

// "a", "a or b", "a, b or 20 others".
std::string listed(std::vector<std::string> names, const char* conjunction) {
  if (names.size() > most_listed) {
    const std::size_t others = names.size() - (most_listed - 1);
    names.resize(most_listed - 1);
    names.push_back(fmt::format("{} others", others));
  }
  std::string last = std::move(names.back());
  names.pop_back();
  if (names.empty()) return last;
  return fmt::format("{} {} {}", absl::StrJoin(names, ", "), conjunction, last);
}

std::string describe(const SentenceDeducer::Run& run, std::span<const std::string> shown) {
  if (run.deduction.answers.empty()) return "the grammar derives no sentence at all";
  const engine::TermStore& terms = run.terms;
  std::size_t reached = 0;
  bool may_end = false;
  std::vector<std::string> words;
  std::vector<std::string> phrases;
  for (const engine::Answer& answer : run.deduction.answers) {
    reached = terms.value(terms.arguments(answer.item)[0]);
    const engine::Term next = terms.arguments(answer.item)[1];
    if (terms.kind(next) == engine::TermKind::string) words.push_back(quoted(terms.text(next)));
    if (terms.kind(next) == engine::TermKind::atom) phrases.emplace_back(terms.text(next));
    may_end = may_end || next == engine::empty_list;
  }
  const bool at_end = reached == shown.size();
  if (at_end && may_end) return fmt::format("the grammar derives this sentence, but {}", no_proof);

  std::string expected = words.empty() ? "" : listed(words, "or");
  if (!words.empty() && !phrases.empty()) expected += ", as the start of " + listed(phrases, "or");
  if (may_end) expected += words.empty() ? "the end" : ", or the end";
  if (at_end) return "the sentence ends too soon; expected " + expected;
  return fmt::format("the parse stops at word {}, {}; expected {}", reached + 1,
                     quoted(shown[reached]), expected);
}

}  // namespace

std::string unknown_words_reason(std::span<const std::string> unknown,
                                 std::span<const std::string> known) {
  std::vector<std::string> names;
  absl::flat_hash_set<std::string_view> seen;
  for (const std::string& word : unknown) {
    if (!seen.insert(word).second) continue;
    const bool suggest = word.size() > 2 && seen.size() <= most_listed;
    const auto near = suggest ? near_name(word, known) : std::nullopt;
    names.push_back(quoted(word) + (near ? " (it has " + quoted(*near) + ")" : ""));
  }
  return fmt::format("the grammar does not have the word{} {}", names.size() == 1 ? "" : "s",
                     absl::StrJoin(names, ", "));
}

std::string DeadEnds::reason(std::span<const std::string> parsed,
                             std::span<const std::string> shown) const {
  std::call_once(made_, [&] {
    const auto query = std::make_shared<const Source>("query", "expected(J, X)");
    try {
      Assembly assembly(library().builtins.at("expected"), std::array{&grammar_}, query);
      if (!grammar_.rules && absl::c_none_of(assembly.program.facts(), [&](const auto& fact) {
            return assembly.program.predicates[fact.predicate].supply == engine::Supply::grammar;
          })) {
        return;
      }
      deducer_ = std::make_unique<SentenceDeducer>(std::move(assembly), Settings{"boolean"});
    } catch (const Error&) {
      deducer_ = nullptr;  // The facts are of some other formalism.
    }
  });
  try {
    return deducer_ ? describe(SentenceDeducer::Run(*deducer_, parsed), shown) : no_proof;
  } catch (const engine::LimitError&) {
    return fmt::format("{}, and the sentence is too long to find out where it fails", no_proof);
  }
}

}  // namespace ponens::parsing
