// ponens._core: the C++ API, call for call. The Python package checks every argument first.
#include <tbb/info.h>

#include "engine/base/attempt.h"
#include "engine/terms/term_order.h"
#include "engine/terms/term_text.h"
#include "frontends/api/internal/compare.h"
#include "frontends/api/internal/grammar_contents.h"
#include "frontends/api/internal/snapshot.h"
#include "frontends/api/schema_report.h"
#include "frontends/api/translator.h"
#include "frontends/api/verify.h"
#include "frontends/explanations/known_items.h"
#include "frontends/explanations/question.h"
#include "frontends/grammar/useless_symbols.h"
#include "frontends/notation/deduction_system.h"
#include "frontends/python/arrays.h"
#include "frontends/python/calls.h"
#include "frontends/python/training.h"
#include "frontends/python/values.h"
#include "frontends/reports/beam.h"
#include "frontends/reports/brackets.h"
#include "frontends/reports/comparison.h"
#include "frontends/reports/conllu.h"
#include "frontends/reports/explanation.h"
#include "frontends/reports/grammar_report.h"
#include "frontends/reports/people.h"
#include "frontends/reports/picture.h"
#include "frontends/reports/schema_report.h"
#include "frontends/reports/statistics.h"
#include "frontends/reports/verdict.h"
#include "frontends/schemas/library.h"
#include "frontends/text/write.h"
#include "frontends/traces/formats.h"
#include "frontends/traces/tex_rules.h"

namespace ponens::python {
namespace {

using inspection::Scene;
using py::handle;
using Text = const std::string&;

void raise(const char* type, const Error& error) try {
  const Location& place = error.location();
  py::object where = py::none();
  if (place.source) {
    where = py::make_tuple(text_to_python(place.source->name()), place.line(), place.column(),
                           text_to_python(place.excerpt()));
  }
  const py::object made = call(py::module_::import("ponens._errors").attr("from_core"),
                               py::make_tuple(type, text_to_python(error.message()), where));
  PyErr_SetObject(py::type::handle_of(made).ptr(), made.ptr());
} catch (py::error_already_set& other) {
  other.restore();  // A Ctrl-C that has waited for Python to run.
}

void translate_exception(std::exception_ptr thrown) {
  try {
    if (thrown) std::rethrow_exception(std::move(thrown));
  } catch (const GaveUp& error) {
    raise("GaveUp", error);
  } catch (const Error& error) {
    raise("Error", error);
  } catch (const std::range_error& error) {
    raise("Error", Error(error.what()));
  } catch (const std::domain_error& error) {
    raise("Error", Error(error.what()));
  } catch (const Interrupted&) {
    PyErr_SetNone(PyExc_KeyboardInterrupt);
  }
}

py::tuple report(Text json, Text for_people, const Warnings& warnings = {}) {
  return py::make_tuple(text_to_python(json), text_to_python(for_people),
                        texts_to_python(warnings));
}

grammar::Rule rule_from(handle rule) {
  const auto symbol_from = [](handle symbol) {
    return grammar::Symbol{as<std::string>(part(symbol, 0)), as<bool>(part(symbol, 1))};
  };
  const auto weight = unless_none<std::string>(part(rule, 2));
  return {as<std::string>(part(rule, 0)), list_from(part(rule, 1), symbol_from),
          weight ? std::optional(semirings::Number::read(*weight).value()) : std::nullopt};
}

void define_grammars(py::module_& module) {
  py::class_<Grammar>(module, "Grammar")
      .def("warnings", [](const Grammar& self) { return texts_to_python(self.warnings()); })
      .def("snapshot",
           [](const Grammar& self) {
             return py::bytes(unlocked([&] { return snapshot_of(self); }));
           })
      .def("to_string",
           [](const Grammar& self, Text format) {
             return unlocked([&] { return self.to_string(format); });
           })
      .def("save", [](const Grammar& self, Text path,
                      Text format) { run_unlocked([&] { self.save(path, format); }); })
      .def("check", [](const Grammar& self) {
        const GrammarReport found = unlocked([&] { return check(self); });
        return report(reports::grammar_as_json(found), reports::grammar_for_people(found),
                      found.warnings);
      });
  module.def("load_grammar", [](Text path, Text format, handle weights, bool glue, Text encoding) {
    const GrammarOptions options{
        .weights = unless_none<std::string>(weights), .glue = glue, .encoding = encoding};
    return unlocked([&] { return Grammar::load(path, format, options); });
  });
  module.def("read_grammar", [](Text text, Text format) {
    return unlocked([&] { return Grammar::from_string(text, format); });
  });
  module.def("grammar_of_rules", [](Text start, handle rules, bool with_faults) {
    grammar::RuleSet made{.start = start, .rules = list_from(rules, rule_from)};
    Warnings warnings;
    if (with_faults) grammar::warn_of_useless_symbols(made, warnings);
    return Grammar::Contents::of(std::move(made), std::move(warnings));
  });
  module.def("from_snapshot",
             [](Text bytes) { return unlocked([&] { return from_snapshot(bytes); }); });
}

py::tuple rule_to_python(const notation::InferenceRule& rule) {
  const auto formula = [](const notation::Formula& pieces) {
    return list_to_python(pieces, [](const notation::Piece& piece) {
      return py::make_tuple(piece.kind == notation::Piece::Kind::variable, piece.text);
    });
  };
  return py::make_tuple(rule.label, rule.weight, formula(rule.head),
                        list_to_python(rule.premises, formula),
                        list_to_python(rule.conditions, formula));
}

void define_schemas(py::module_& module) {
  py::class_<Schema>(module, "Schema")
      .def("name", [](const Schema& self) { return py::bytes(self.source().name()); })
      .def("text", [](const Schema& self) { return self.source().text(); })
      .def("summary", &Schema::summary)
      .def("tex",
           [](const Schema& self) {
             return traces::rules_as_tex(
                 notation::deduction_system(self.shared_source(), schemas::library()));
           })
      .def("rules",
           [](const Schema& self) {
             return list_to_python(
                 notation::deduction_system(self.shared_source(), schemas::library()),
                 rule_to_python);
           })
      .def("check_statements", &check_statements)
      .def("check",
           [](const Schema& self) {
             const SchemaReport found = unlocked([&] { return check(self); });
             return report(reports::schema_as_json(found), reports::schema_for_people(found),
                           found.warnings);
           })
      .def("verify", [](const Schema& self, Text name, std::size_t seed, std::size_t grammars,
                        const py::dict& settings) {
        const Settings limits = settings_from(settings);
        const Verdict verdict = unlocked(
            [&] { return attempt(limits, [&] { return verify(self, {seed, grammars}); }); });
        return report(reports::verdict_as_json(verdict, {name}),
                      reports::verdict_for_people(verdict, {name}));
      });
  module.def("load_schema",
             [](Text name_or_path, Text encoding) { return Schema::load(name_or_path, encoding); });
  module.def("read_schema", &Schema::from_string);
  module.def("schema_names", [] { return texts_to_python(Schema::builtin_names()); });
  module.def("semiring_names", [] { return texts_to_python(semiring_names()); });
}

py::tuple read_to_python(const Input& input) {
  return py::make_tuple(input_to_python(input), texts_to_python(input.contents().warnings));
}

void define_inputs(py::module_& module) {
  py::class_<InputReader>(module, "InputReader")
      .def(py::init<Text, Text, Text>())
      .def("next", [](InputReader& self) -> py::object {
        const std::optional<Input> input = unlocked([&] { return self.next(); });
        if (!input) return py::none();
        return read_to_python(*input);
      });
  module.def("read_pairs", [](InputReader& inputs, InputReader& targets) {
    const Pairs pairs = unlocked([&] { return read_pairs(inputs, targets); });
    return py::make_tuple(list_to_python(pairs.inputs, read_to_python),
                          list_to_python(pairs.targets, read_to_python));
  });
}

void define_parsers(py::module_& module) {
  py::class_<Parser>(module, "Parser")
      .def("warnings", [](const Parser& self) { return texts_to_python(self.warnings()); })
      .def("answer", [](const Parser& self, handle input, handle /*target*/, std::size_t kbest) {
        const Input given = input_from(input);
        return result_to_python(unlocked([&] { return self.parse(given, kbest); }));
      });
  module.def("compile_parser",
             [](const Grammar& grammar, handle schema, const py::dict& settings, handle kind,
                handle unknown, bool restore, bool prefix, bool surprisal) {
               const auto chosen = unless_none<Schema>(schema);
               const Settings how = settings_from(settings);
               const ParseOptions options{.unknown = unless_none<std::string>(unknown),
                                          .expected = kind_from(kind),
                                          .restore = restore,
                                          .prefix = prefix,
                                          .surprisal = surprisal};
               return unlocked([&] { return Parser(grammar, chosen, how, options); });
             });

  py::class_<Translator>(module, "Translator")
      .def("warnings", [](const Translator& self) { return texts_to_python(self.warnings()); })
      .def("answer", [](const Translator& self, handle input, handle target, std::size_t kbest) {
        const Input given = input_from(input);
        const auto other = target.is_none() ? std::nullopt : std::optional(input_from(target));
        return result_to_python(unlocked([&] {
          return other ? self.translate(given, *other, kbest) : self.translate(given, kbest);
        }));
      });
  module.def("compile_translator",
             [](const Grammar& grammar, handle schema, const py::dict& settings, handle kind,
                handle target_kind, handle unknown, bool backward, handle max_span) {
               const auto chosen = unless_none<Schema>(schema);
               const Settings how = settings_from(settings);
               TranslateOptions options{.backward = backward,
                                        .max_span = unless_none<std::size_t>(max_span),
                                        .unknown = unless_none<std::string>(unknown),
                                        .expected = kind_from(kind)};
               if (!target_kind.is_none()) options.expected_target = kind_from(target_kind);
               return unlocked([&] { return Translator(grammar, chosen, how, options); });
             });
}

void define_deductions(py::module_& module) {
  module.def("weigh", [](const Grammar& grammar, const py::dict& settings) {
    const Settings how = settings_from(settings);
    return result_to_python(unlocked([&] { return weigh(grammar, how); }));
  });
  module.def("run", [](const Schema& schema, handle files, Text pattern, const py::dict& settings) {
    const std::vector<Grammar> grammars = list_from(files, as<Grammar>);
    const Settings how = settings_from(settings);
    const Query query = unlocked([&] { return Query(schema, grammars, pattern, how); });
    return py::make_tuple(list_to_python(query.results(), result_to_python),
                          texts_to_python(query.warnings()));
  });
  module.def("compare", [](const Grammar& grammar, handle inputs, handle schemas,
                           const py::dict& settings, handle unknown) {
    const std::vector<Input> corpus = inputs_from(inputs);
    const std::vector<NamedSchema> named = list_from(schemas, [](handle one) {
      return NamedSchema{as<std::string>(part(one, 0)), unless_none<Schema>(part(one, 1))};
    });
    const Settings how = settings_from(settings);
    const ParseOptions options{.unknown = unless_none<std::string>(unknown),
                               .expected = corpus.at(0).kind()};
    const auto contenders = unlocked([&] { return compare(grammar, corpus, named, how, options); });
    return report(reports::comparison_as_json(contenders, how.beam),
                  reports::comparison_for_people(contenders, how.beam));
  });
}

void define_operations(py::module_& module) {
  module.def("transform", [](Text operation, const Grammar& grammar, const py::dict& settings) {
    const Settings how = settings_from(settings);
    return unlocked(
        [&] { return attempt(how, [&] { return transform(operation, grammar, how.semiring); }); });
  });
  module.def("product", [](const Grammar& grammar, handle other, const py::dict& settings,
                           bool output_side, handle max_span, bool other_side_alone) {
    const Settings how = settings_from(settings);
    const ProductOptions options{output_side, unless_none<std::size_t>(max_span)};
    const auto with = [&](const auto& second) {
      return unlocked([&] {
        return other_side_alone ? ponens::apply(grammar, second, how, options)
                                : product(grammar, second, how, options);
      });
    };
    return py::isinstance<Grammar>(other) ? with(as<Grammar>(other)) : with(inputs_from(other));
  });
  module.def("induce",
             [](handle paths, handle trees, bool strip_tags, bool strip_empty, bool parents,
                handle markov, std::size_t rare, Text unknown, Text encoding) {
               const std::vector<std::string> files = list_from(paths, as<std::string>);
               const std::vector<Tree> treebank = list_from(trees, tree_from);
               const InduceOptions options{.strip_tags = strip_tags,
                                           .strip_empty = strip_empty,
                                           .parents = parents,
                                           .markov = unless_none<std::size_t>(markov),
                                           .rare = rare,
                                           .unknown = unknown,
                                           .encoding = encoding};
               return unlocked([&] { return induce(files, options, treebank); });
             });
}

// Each item with its weight. They are keys, so unlike those of the repl, none is cut short.
std::vector<std::pair<std::string, std::string>> matches(const Scene& scene, Text pattern) {
  const explanations::Question question(pattern, scene.deducer.program(), scene.terms);
  explanations::KnownItems known(scene);
  std::vector<engine::Term> items = known.matches(question.goal);
  std::sort(items.begin(), items.end(), engine::TermOrder{known.terms});
  std::vector<std::pair<std::string, std::string>> found;
  found.reserve(items.size());
  for (const engine::Term item : items) {
    found.emplace_back(term_text(known.terms, item), known.solution().weight_text(item));
  }
  return found;
}

void define_inspection(py::module_& module) {
  py::class_<Scene>(module, "Scene")
      .def("trace",
           [](const Scene& self, Text extension, std::size_t steps) {
             const traces::Format* format = traces::find_format(extension);
             if (format == nullptr) {
               throw Error("a trace has no format '" + extension + "'; the formats are " +
                           traces::format_names());
             }
             traces::Traces recorded;
             const std::string text = unlocked([&] {
               recorded.kept.push_back(
                   inspection::record_trace(self, steps > 0 ? steps : format->most_steps));
               return format->write(recorded);
             });
             return py::make_tuple(text_to_python(text), recorded.kept[0].steps_left_out);
           })
      .def("why",
           [](const Scene& self, Text item) {
             const auto found = unlocked([&] { return explanations::explain(self, item); });
             return report(reports::explanation_as_json(found),
                           reports::explanation_for_people(found));
           })
      .def("items",
           [](const Scene& self, Text pattern) {
             return list_to_python(unlocked([&] { return matches(self, pattern); }),
                                   [](const auto& match) { return py::cast(match); });
           })
      .def("statistics", [](const Scene& self) {
        const auto found = unlocked([&] { return inspection::measure(self); });
        return report(reports::statistics_as_json(found), reports::statistics_for_people(found));
      });
}

void define_writers(py::module_& module) {
  module.def("brackets", [](handle tree) { return reports::brackets(tree_from(tree)); });
  module.def("picture", [](handle tree, std::size_t width) {
    return reports::picture(tree_from(tree), width);
  });
  module.def("for_people", [](handle record, std::size_t width) {
    const Result result = result_from(record);
    return result.item.empty() ? reports::total_for_people(result, width)
                               : reports::items_for_people({&result, 1}, width);
  });
  module.def("pruning", [](const py::dict& settings) {
    return reports::beam_for_people(settings_from(settings).beam);
  });
  module.def("conllu", [](Text name, handle record) {
    return reports::as_conllu(name, result_from(record));
  });
  module.def("write_file",
             [](Text path, Text text) { run_unlocked([&] { text::write_file(path, text); }); });
}

void define_threads(py::module_& module) {
  py::class_<Brake>(module, "Brake").def(py::init<>()).def("pull", [](Brake& self) {
    self.pulled = true;
  });
  module.def("within", &within);
  module.def("cores", [] { return tbb::info::default_concurrency(); });
}

}  // namespace
}  // namespace ponens::python

PYBIND11_MODULE(_core, module) {
  using namespace ponens::python;
  module.attr("version") = PONENS_VERSION;
  py::register_local_exception_translator(translate_exception);
  Py_AtExit(await_stragglers);
  define_grammars(module);
  define_schemas(module);
  define_inputs(module);
  define_parsers(module);
  define_deductions(module);
  define_operations(module);
  define_training(module);
  define_arrays(module);
  define_inspection(module);
  define_writers(module);
  define_threads(module);
}
