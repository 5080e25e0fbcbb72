#include "frontends/parsing/input_deducer.h"

#include "absl/algorithm/container.h"
#include "absl/container/flat_hash_set.h"
#include "frontends/parsing/input_contents.h"
#include "frontends/parsing/lattice_facts.h"
#include "frontends/parsing/lattice_limits.h"
#include "frontends/parsing/library.h"
#include "frontends/parsing/node_facts.h"
#include "frontends/parsing/reasons.h"
#include "frontends/parsing/sentence_facts.h"

namespace ponens::parsing {

using engine::Term;

struct InputDeducer::Compiled {
  Compiled(Assembly assembly, const LoadedGrammar& grammar, const Options& options, Form form)
      : sentences(assembly.program), nodes(assembly.program), limits(assembly.program) {
    const Location schema = assembly.query.head.location;
    engine::Program& program = assembly.program;
    // A schema that reads the empty arcs itself gets them as they are.
    if (form == Form::empty_arcs && !InputPredicate(program, "empty_arc", 2).is_declared()) {
      engine::Reader(program, library()).read(library().builtins.at("lattice"));
    }
    lattices.emplace(program, options.settings);
    std::vector<engine::Fact> examples;
    if (form == Form::words) examples = sentences.examples(*program.terms);
    if (form == Form::empty_arcs) examples = lattices->examples(*program.terms);
    deducer.emplace(std::move(program), std::move(assembly.query), library(), options.settings,
                    examples);
    require_reading(form, schema);
    vocabulary.emplace(grammar, deducer->program());
    if (options.unknown && !vocabulary->has(*options.unknown)) {
      throw Error(unknown_words_reason({&*options.unknown, 1}, vocabulary->words()) +
                  ", so it cannot stand in for unknown words; give --unknown one that it has");
    }
  }

  void require_reading(Form form, const Location& schema) const {
    if (form == Form::nodes && !nodes.reads_nodes()) {
      throw Error(schema,
                  "the input is a tree, and this schema reads none; leave out --schema, or use one "
                  "that has `include nodes.`");
    }
    if (form == Form::nodes || sentences.reads_words()) return;
    throw Error(schema,
                nodes.reads_nodes()
                    ? "this schema reads trees; give it some, with --input trees"
                    : "this schema reads no sentence; add `include sentence.`, or use `run`");
  }

  SentenceFacts sentences;
  NodeFacts nodes;
  LatticeLimits limits;
  std::optional<LatticeFacts> lattices;
  std::optional<engine::Deducer> deducer;
  std::optional<Vocabulary> vocabulary;
};

InputDeducer::InputDeducer(const LoadedGrammar& grammar, Options options)
    : grammar_(grammar), options_(std::move(options)) {}

InputDeducer::~InputDeducer() = default;

const engine::Deducer& InputDeducer::deducer(Input::Kind kind) const {
  return *compiled(form_of(kind)).deducer;
}

const Vocabulary& InputDeducer::vocabulary(Input::Kind kind) const {
  return *compiled(form_of(kind)).vocabulary;
}

InputDeducer::Form InputDeducer::form_of(const Input& input) {
  const auto& lattice = input.contents().lattice;
  return lattice && lattice->has_empty_arcs() ? Form::empty_arcs : form_of(input.kind());
}

const InputDeducer::Compiled& InputDeducer::compiled(Form form) const {
  const auto index = static_cast<std::size_t>(form);
  const std::scoped_lock lock(compiling_[index]);
  if (!compiled_[index]) {
    const SourcePointer schema =
        options_.schema ? options_.schema : default_schema(grammar_, form == Form::nodes);
    compiled_[index] = std::make_unique<Compiled>(
        Assembly(schema, std::array{&grammar_}, options_.query), grammar_, options_, form);
  }
  return *compiled_[index];
}

InputDeducer::Run::Run(const InputDeducer& owner, const Input& input)
    : input_(input),
      compiled_(owner.compiled(form_of(input))),
      deducer(*compiled_.deducer),
      terms(deducer.program().terms.get()) {
  const Input::Contents& contents = input.contents();
  const auto add_word = [&](const std::string& word) {
    const auto& unknown = owner.options_.unknown;
    const bool stays = !unknown || compiled_.vocabulary->has(word) ||
                       (contents.tree && word == grammar::empty_label);
    words.push_back(terms.string(stays ? word : *unknown));
  };
  for (const std::string& word : contents.words) add_word(word);
  if (contents.lattice) {
    compiled_.limits.enforce(*contents.lattice);
    for (const grammar::Lattice::Arc& arc : contents.lattice->arcs()) {
      if (arc.word) {
        add_word(*arc.word);
      } else {
        words.push_back(engine::no_term);
      }
    }
    facts = compiled_.lattices->of(*contents.lattice, words, terms);
  } else if (contents.tree) {
    facts = compiled_.nodes.of(*contents.tree, words, terms);
  } else {
    facts = compiled_.sentences.of(words, terms);
  }
  deduction = deducer.deduce(terms, facts);
}

// Unknown words look alike to the grammar, so the arcs that the proof uses are tried first.
std::optional<std::vector<std::string>> InputDeducer::Run::path_of(
    const ProofTree& read, const engine::Proof& proof) const {
  absl::flat_hash_set<const engine::Fact*> used;
  for (const engine::Step* step : proof.steps) used.insert(step->fact);
  for (const bool any_arc : {false, true}) {
    const auto may_take = [&](std::size_t arc, std::size_t place) {
      return words[arc] == read.words[place] && (any_arc || used.contains(&facts[arc]));
    };
    if (auto path = input_.contents().lattice->find_path(may_take, read.words.size())) return path;
  }
  return {};
}

bool InputDeducer::Run::fit(ProofTree& read, const engine::Proof& proof) const {
  const Input::Contents& contents = input_.contents();
  if (contents.tree) return fit_tree(read, *contents.tree, words, terms);
  const auto path = contents.lattice ? path_of(read, proof) : std::nullopt;
  if (contents.lattice ? !path : read.words != words) return false;
  auto word = (path ? *path : contents.words).begin();
  for (Tree::Node& node : read.tree.nodes) {
    if (node.leaf) node.label = *word++;
  }
  return true;
}

}  // namespace ponens::parsing
