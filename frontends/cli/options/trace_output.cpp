#include "frontends/cli/options/trace_output.h"

#include "fmt/format.h"
#include "frontends/cli/process/failure.h"
#include "frontends/cli/process/signals.h"
#include "frontends/formats/formats.h"
#include "frontends/text/write.h"

namespace ponens::cli {

Arguments TraceOutput::arguments() {
  return {
      {"--trace", &path_, "Write each step to a file (" + traces::format_names() + "), or to -",
       "FILE"},
      {"--trace-steps", &most_steps_, "The most steps that the trace keeps", "N"},
  };
}

const traces::Format& TraceOutput::format() const {
  const traces::Format* found =
      traces::find_format(*path_ == "-" ? "txt" : formats::format_of(*path_));
  if (found == nullptr) {
    throw UsageError(fmt::format("--trace {}: the extension must be one of {}, or give - alone",
                                 *path_, traces::format_names()));
  }
  return *found;
}

void TraceOutput::check() const {
  if (!path_) {
    if (most_steps_ > 0) throw UsageError("--trace-steps needs --trace FILE");
    return;
  }
  std::ignore = format();
  if (*path_ != "-") text::check_writable(*path_);
}

void TraceOutput::record(const inspection::Scene& scene) {
  if (!path_) return;
  const std::size_t most = most_steps_ > 0 ? most_steps_ : format().most_steps;
  if (steps_ == most) {
    ++traces_.left_out;
    return;
  }
  traces_.kept.push_back(inspection::record_trace(scene, most - steps_));
  steps_ += traces_.kept.back().steps.size();
}

bool TraceOutput::has_stopped() const {
  return !traces_.kept.empty() && !traces_.kept.back().stopped.empty();
}

void TraceOutput::write(Console& console) const {
  if (!path_) return;
  if (traces_.left_out > 0 || (!traces_.kept.empty() && traces_.kept.back().steps_left_out > 0)) {
    console.note(warning(
        {}, fmt::format("the trace keeps only the first {} steps; --trace-steps N keeps more",
                        steps_)));
  }
  const std::string text = format().write(traces_);
  if (*path_ == "-") return console.print('\n' + text);
  interruptibly([&] { text::write_file(*path_, text); });
}

}  // namespace ponens::cli
