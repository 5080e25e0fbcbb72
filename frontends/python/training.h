// The two steps of EM apart, with counts as plain tuples that can go to another machine.
#pragma once

#include <cmath>
#include <numbers>
#include <set>
#include <utility>

#include "frontends/api/trainer.h"
#include "frontends/python/calls.h"
#include "frontends/python/values.h"

namespace ponens::python {

// Each count is a float and a power of two, since it may lie outside a float's range.
inline py::tuple expectation_to_python(const Expectation& expectation) {
  py::list digits;
  py::list powers;
  for (const semirings::WideReal& count : expectation.uses) {
    const std::int64_t power = count.is_zero() ? 0 : std::llround(count.log() / std::numbers::ln2);
    const semirings::WideReal near_one = count / semirings::WideReal::power_of_two(power);
    digits.append(static_cast<double>(near_one.to_long_double()));
    powers.append(power);
  }
  return py::make_tuple(
      digits, powers, expectation.inputs, expectation.log_likelihood,
      list_to_python(expectation.rejected, [](std::size_t place) { return py::int_(place); }));
}

inline Expectation expectation_from(py::handle value) {
  const std::vector<double> digits = list_from(part(value, 0), as<double>);
  const std::vector<std::int64_t> powers = list_from(part(value, 1), as<std::int64_t>);
  Expectation expectation{{},
                          as<std::size_t>(part(value, 2)),
                          as<double>(part(value, 3)),
                          list_from(part(value, 4), as<std::size_t>)};
  for (std::size_t rule = 0; rule < digits.size(); ++rule) {
    expectation.uses.push_back(semirings::WideReal(digits[rule]) *
                               semirings::WideReal::power_of_two(powers.at(rule)));
  }
  return expectation;
}

// The inputs that have met a limit in this thread's step: the place of each, and the cause. A
// trainer has one function to tell that, but many threads may use it.
inline thread_local std::vector<std::pair<std::size_t, std::string>> given_up;

// The first step on one part of a corpus, without some of its inputs. Their places, and those in
// `given_up`, are in the whole corpus.
inline Expectation expect_without(const Trainer& trainer, const Pairs& part,
                                  const std::set<std::size_t>& left_out) {
  Pairs kept;
  std::vector<std::size_t> places;
  for (std::size_t place = 0; place < part.inputs.size(); ++place) {
    if (left_out.contains(part.inputs[place].line() - 1)) continue;
    places.push_back(place);
    kept.inputs.push_back(part.inputs[place]);
    if (!part.targets.empty()) kept.targets.push_back(part.targets[place]);
  }
  given_up.clear();
  Expectation expectation;
  try {
    expectation = trainer.expect(kept.inputs, kept.targets);
  } catch (const GaveUp&) {
    if (given_up.empty()) throw;
    // No input here has a parse within the limits, but those of other parts may.
    expectation = trainer.expect({});
    std::set<std::size_t> stopped;
    for (const auto& each : given_up) stopped.insert(each.first);
    for (std::size_t index = 0; index < places.size(); ++index) {
      if (!stopped.contains(index)) expectation.rejected.push_back(index);
    }
  }
  expectation.inputs = part.inputs.size();
  for (std::size_t& index : expectation.rejected) index = places[index];
  for (auto& each : given_up) each.first = kept.inputs[each.first].line() - 1;
  return expectation;
}

inline void define_training(py::module_& module) {
  py::class_<Trainer>(module, "Trainer").def("grammar", [](const Trainer& self) {
    return self.grammar();
  });
  module.def("start_training",
             [](const Grammar& grammar, py::handle schema, const py::dict& settings,
                py::handle unknown, py::handle max_span, py::handle by_source) {
               const auto chosen = unless_none<Schema>(schema);
               const Settings how = settings_from(settings);
               const TrainOptions options{.unknown = unless_none<std::string>(unknown),
                                          .max_span = unless_none<std::size_t>(max_span),
                                          .by_source = unless_none<bool>(by_source),
                                          .gave_up = [](std::size_t place, const GaveUp& limit) {
                                            given_up.emplace_back(place, limit.message());
                                          }};
               return unlocked([&] { return Trainer(grammar, chosen, how, options); });
             });
  module.def("expect", [](const Trainer& trainer, py::handle inputs, py::handle targets,
                          std::size_t earlier, py::handle left_out) {
    const Pairs part{inputs_from(inputs, earlier), inputs_from(targets, earlier)};
    const std::vector<std::size_t> places = list_from(left_out, as<std::size_t>);
    const Expectation expectation =
        unlocked([&] { return expect_without(trainer, part, {places.begin(), places.end()}); });
    return py::make_tuple(expectation_to_python(expectation),
                          list_to_python(given_up, [](const auto& each) {
                            return py::make_tuple(each.first, text_to_python(each.second));
                          }));
  });
  module.def("join_expectations", [](py::handle parts) {
    Expectation all;
    for (const py::handle each : parts) all.append(expectation_from(each));
    return expectation_to_python(all);
  });
  module.def("maximize", [](Trainer& trainer, py::handle counts) {
    const Expectation expectation = expectation_from(counts);
    run_unlocked([&] { trainer.maximize(expectation); });
  });
}

}  // namespace ponens::python
