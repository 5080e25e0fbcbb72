#include "frontends/parsing/sentence_facts.h"

#include "absl/algorithm/container.h"
#include "absl/container/flat_hash_set.h"

namespace ponens::parsing {

using engine::Fact;
using engine::Term;
using engine::TermStore;

SentenceFacts::SentenceFacts(const engine::Program& program) {
  const auto input = [&](const char* name, std::size_t arity) -> std::optional<Input> {
    const auto id = program.find_predicate(name, arity);
    if (!id || program.predicates[*id].supply != engine::Supply::input) return {};
    return Input{*id, program.predicates[*id].name};
  };
  initial_ = input("initial", 1);
  word_ = input("word", 3);
  final_ = input("final", 1);
  position_ = input("position", 1);
}

void SentenceFacts::add(const std::optional<Input>& input, std::initializer_list<Term> arguments,
                        TermStore& terms, std::vector<Fact>& facts) {
  if (input) facts.push_back({input->predicate, terms.compound(input->name, arguments)});
}

std::vector<Fact> SentenceFacts::of(std::span<const Term> words, TermStore& terms) const {
  const auto length = static_cast<std::int64_t>(words.size());
  std::vector<Fact> facts;
  add(initial_, {terms.integer(0)}, terms, facts);
  for (std::int64_t index = 0; index < length; ++index) {
    add(word_, {terms.integer(index), words[index], terms.integer(index + 1)}, terms, facts);
  }
  add(final_, {terms.integer(length)}, terms, facts);
  for (std::int64_t index = 0; index <= length; ++index) {
    add(position_, {terms.integer(index)}, terms, facts);
  }
  return facts;
}

std::vector<Fact> SentenceFacts::examples(TermStore& terms) const {
  std::vector<Fact> facts = of({}, terms);
  for (Term term = 0, end = terms.size(); term < end; ++term) {
    if (terms.kind(term) == engine::TermKind::string) {
      add(word_, {terms.integer(0), term, terms.integer(1)}, terms, facts);
    }
  }
  return facts;
}

bool SentenceFacts::spell(std::span<const Fact> facts, std::span<const Term> words,
                          const TermStore& terms) const {
  const auto is = [](const std::optional<Input>& input, const Fact& fact) {
    return input && input->predicate == fact.predicate;
  };
  absl::flat_hash_map<std::pair<Term, Term>, std::vector<Term>> arcs;
  absl::flat_hash_set<Term> reached;
  for (const Fact& fact : facts) {
    const auto arguments = terms.arguments(fact.item);
    if (is(initial_, fact)) reached.insert(arguments[0]);
    if (is(word_, fact)) arcs[{arguments[0], arguments[1]}].push_back(arguments[2]);
  }
  for (const Term word : words) {
    for (const Term from : std::exchange(reached, {})) {
      const std::vector<Term>& targets = arcs[{from, word}];
      reached.insert(targets.begin(), targets.end());
    }
  }
  return absl::c_any_of(facts, [&](const Fact& fact) {
    return is(final_, fact) && reached.contains(terms.arguments(fact.item)[0]);
  });
}

}  // namespace ponens::parsing
