#include "frontends/parsing/reasons.h"

#include "absl/algorithm/container.h"
#include "absl/strings/str_join.h"
#include "engine/base/near_name.h"
#include "engine/terms/term_text.h"
#include "fmt/format.h"
#include "frontends/schemas/library.h"
#include "frontends/values/input_contents.h"

namespace ponens::parsing {
namespace {

constexpr std::size_t most_listed = 6;
constexpr const char* no_proof = "the schema has no proof of `goal`";

std::string in_quotes(std::string_view word) { return fmt::format("\"{}\"", word); }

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

std::string describe(const InputDeducer::Run& run, std::span<const std::string> shown,
                     const std::string& otherwise) {
  if (run.deduction.answers.empty()) return "the grammar derives no sentence at all";
  const engine::TermStore& terms = run.terms;
  std::size_t reached = 0;
  bool may_end = false;
  std::vector<std::string> words;
  std::vector<std::string> phrases;
  for (const engine::Answer& answer : run.deduction.answers) {
    reached = terms.value(terms.arguments(answer.item)[0]);
    const engine::Term next = terms.arguments(answer.item)[1];
    if (terms.kind(next) == engine::TermKind::string) words.push_back(in_quotes(terms.text(next)));
    if (terms.kind(next) == engine::TermKind::atom) phrases.emplace_back(terms.text(next));
    may_end = may_end || next == engine::empty_list;
  }
  const bool at_end = reached == shown.size();
  if (at_end && may_end) return otherwise;

  std::string expected = words.empty() ? "" : listed(words, "or");
  if (!words.empty() && !phrases.empty()) expected += ", as the start of " + listed(phrases, "or");
  if (may_end) expected += words.empty() ? "the end" : ", or the end";
  if (at_end) return "the sentence ends too soon; expected " + expected;
  return fmt::format("the parse stops at word {}, {}; expected {}", reached + 1,
                     in_quotes(shown[reached]), expected);
}

// The last node that `translate-tree` wants in vain, but for those below one that it translates.
std::string describe_untranslated(const Tree& tree, const InputDeducer::Run& run) {
  const engine::Program& program = run.deducer.program();
  const auto wanted = program.find_predicate("wanted", 2);
  const auto done = program.find_predicate("done", 3);
  if (!wanted || !done) return no_proof;
  const engine::TermStore& terms = run.terms;
  absl::flat_hash_map<std::size_t, std::vector<std::string>> states;
  absl::flat_hash_set<std::size_t> translated;
  for (const bool is_done : {false, true}) {
    for (const engine::Term item : run.deduction.solution->items(is_done ? *done : *wanted)) {
      const auto arguments = terms.arguments(item);
      if (terms.kind(arguments[1]) != engine::TermKind::integer) return no_proof;
      const auto node = static_cast<std::size_t>(terms.value(arguments[1]));
      if (!is_done) states[node].push_back(term_text(terms, arguments[0]));
      if (is_done && terms.kind(arguments[2]) != engine::TermKind::integer) translated.insert(node);
    }
  }
  std::size_t last = 0;
  for (std::size_t index = 0, covered = 0; index < tree.nodes.size(); ++index) {
    if (covered == 0 && index > 0 && translated.contains(index)) covered = 1;
    if (covered > 0) {
      covered = covered - 1 + tree.nodes[index].children;
    } else if (states.contains(index)) {
      last = index;
    }
  }
  if (states[last].empty()) return no_proof;
  absl::c_sort(states[last]);
  const Tree::Node& node = tree.nodes[last];
  return fmt::format("no rule of the state {} fits node {}, {}", listed(states[last], "or"),
                     last + 1, node.leaf ? "the leaf " + in_quotes(node.label) : node.label);
}

// The built-in schemas for trees derive an item for each node whose subtree has a derivation.
std::string describe(const Tree& tree, const InputDeducer::Run& run) {
  const engine::Program& program = run.deducer.program();
  auto predicate = program.find_predicate("run", 2);
  if (!predicate) predicate = program.find_predicate("item", 2);
  if (!predicate || !program.find_predicate("siblings", 1)) return no_proof;
  std::vector<bool> derived(tree.nodes.size());
  for (const engine::Term item : run.deduction.solution->items(*predicate)) {
    const engine::Term node = run.terms.arguments(item)[1];
    if (run.terms.kind(node) != engine::TermKind::integer) return no_proof;
    const auto index = static_cast<std::size_t>(run.terms.value(node));
    if (index < derived.size()) derived[index] = true;
  }
  // All that is below the last node without an item has one.
  std::vector<std::string> labels;
  for (std::size_t index = tree.nodes.size(); index-- > 0;) {
    const Tree::Node& node = tree.nodes[index];
    std::vector<std::string> children(labels.rbegin(), labels.rbegin() + node.children);
    labels.resize(labels.size() - children.size());
    labels.push_back(node.leaf ? in_quotes(node.label) : node.label);
    if (derived[index]) continue;
    if (node.leaf) {
      return fmt::format("no rule fits node {}, the leaf {}", index + 1, labels.back());
    }
    return fmt::format("no rule fits node {}, {} over {}", index + 1, node.label,
                       children.empty() ? "nothing" : listed(std::move(children), "and"));
  }
  return "the grammar derives this tree, but not from its start";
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
    names.push_back(in_quotes(word) + (near ? " (it has " + in_quotes(*near) + ")" : ""));
  }
  return fmt::format("the grammar does not have the word{} {}", names.size() == 1 ? "" : "s",
                     absl::StrJoin(names, ", "));
}

std::string lost_to_beam(const std::string& sought) {
  return "the beam may have lost the " + sought + "; widen it, or leave it out to be sure";
}

Reasons::Reasons(const LoadedGrammar& grammar, const InputDeducer& parser,
                 const std::optional<std::string>& unknown)
    : grammar_(grammar), parser_(parser), unknown_(unknown) {}

bool Reasons::lacks(const std::string& word, Input::Kind kind) const {
  if (unknown_ || (kind == Input::Kind::tree && word == grammar::empty_label)) return false;
  return !parser_.vocabulary(kind).has(word);
}

std::string Reasons::of_pair(const InputDeducer::Run& run, const Input& second,
                             const std::string& first_name, const std::string& second_name) const {
  const auto goal = run.deducer.program().find_predicate("goal", 0);
  const bool prunes = run.deducer.settings().beam.prunes();
  if (goal && run.deduction.solution->items(*goal).empty()) {
    if (prunes) return of(run);
    return "the " + first_name + " has no derivation: " + of(run);
  }
  absl::flat_hash_set<std::string_view> known{grammar::empty_label};
  for (const grammar::PairRule& rule : grammar_.synchronous->rules) {
    for (const grammar::PairNode& node : rule.target) {
      if (node.is_word()) known.insert(node.name);
    }
  }
  std::vector<std::string> missing;
  absl::c_copy_if(second.words(), std::back_inserter(missing),
                  [&](const std::string& word) { return !known.contains(word); });
  if (!missing.empty()) return "in the " + second_name + ", " + unknown_words_reason(missing, {});
  if (prunes) return lost_to_beam("derivation");
  return "no translation of the " + first_name + " is this " + second_name;
}

std::string Reasons::of(const InputDeducer::Run& run) const {
  const Input& input = run.input();
  const Input::Contents& contents = input.contents();
  if (run.deducer.settings().beam.prunes()) {
    // To find out more would take the exhaustive parse that the beam is there to save.
    const auto unknown = contents.lattice || (contents.tree && grammar_.synchronous)
                             ? std::nullopt
                             : of_words(input);
    return unknown.value_or(lost_to_beam("parse"));
  }
  if (contents.tree && grammar_.synchronous) return describe_untranslated(*contents.tree, run);
  if (contents.lattice) return of_lattice(*contents.lattice);
  if (auto unknown = of_words(input)) return *unknown;
  return contents.tree ? describe(*contents.tree, run) : of_sentence(input);
}

// Empty if the grammar has them all.
std::optional<std::string> Reasons::of_words(const Input& input) const {
  const Input::Contents& contents = input.contents();
  std::vector<std::string> missing;
  absl::c_copy_if(contents.words, std::back_inserter(missing),
                  [&](const std::string& word) { return lacks(word, input.kind()); });
  if (missing.empty()) return {};
  const bool bracketed = !contents.tree && contents.words.back().ends_with(')') &&
                         contents.words[0].find('(') != std::string::npos;
  return unknown_words_reason(missing, parser_.vocabulary(input.kind()).words()) +
         (bracketed ? "; if this is a tree, give --input trees" : "");
}

std::string Reasons::of_lattice(const grammar::Lattice& lattice) const {
  if (lattice.state_count() == 0) return "the lattice has no path from its start to a final state";
  const auto is_known = [&](std::size_t arc, std::size_t /*words*/) {
    return !lacks(*lattice.arcs()[arc].word, Input::Kind::lattice);
  };
  if (auto path = lattice.find_path(is_known)) {
    const Input sentence(std::move(*path));
    return fmt::format("no path has a parse; on the path {}, {}", in_quotes(sentence.summary()),
                       of_sentence(sentence));
  }
  std::vector<std::string> missing;
  for (const grammar::Lattice::Arc& arc : lattice.arcs()) {
    if (arc.word && lacks(*arc.word, Input::Kind::lattice)) missing.push_back(*arc.word);
  }
  return "every path has an unknown word: " +
         unknown_words_reason(missing, parser_.vocabulary(Input::Kind::lattice).words());
}

void Reasons::prepare_dead_ends() const {
  if (grammar_.synchronous) {
    sentences_.emplace(translation::source_sentences(*grammar_.synchronous));
  }
  dead_ends_.emplace(
      sentences_ ? *sentences_ : grammar_,
      InputDeducer::Options{schemas::builtin("expected"), Settings{"boolean"}, unknown_,
                            std::make_shared<const Source>("query", "expected(J, X)")});
  try {
    const engine::Program& program = dead_ends_->deducer(Input::Kind::sentence).program();
    // Other formalisms have a start too.
    const auto start = grammar_.is_facts() ? program.find_predicate("start", 1) : std::nullopt;
    const auto is_of_grammar = [&](const engine::Fact& fact) {
      return program.predicates[fact.predicate].supply == engine::Supply::grammar &&
             fact.predicate != start;
    };
    if (absl::c_none_of(program.facts(), is_of_grammar)) dead_ends_.reset();
  } catch (const GaveUp&) {
    throw;
  } catch (const Error&) {
    dead_ends_.reset();  // The facts are of some other formalism.
  }
}

std::string Reasons::of_sentence(const Input& sentence) const {
  if (grammar_.given) {
    return sentence.words().empty() ? no_proof
                                    : fmt::format("the grammar has each word, but {}", no_proof);
  }
  try {
    std::call_once(tried_, [&] { prepare_dead_ends(); });
    if (!dead_ends_) return no_proof;
    return describe(InputDeducer::Run(*dead_ends_, sentence), sentence.words(),
                    sentences_
                        ? "each word can follow those before it, but no derivation has them all"
                        : fmt::format("the grammar derives this sentence, but {}", no_proof));
  } catch (const GaveUp&) {
    return fmt::format("{}, and the sentence is too long to find out where it fails", no_proof);
  }
}

}  // namespace ponens::parsing
