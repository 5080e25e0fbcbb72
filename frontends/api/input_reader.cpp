#include "absl/algorithm/container.h"
#include "absl/strings/str_join.h"
#include "fmt/format.h"
#include "frontends/formats/formats.h"
#include "frontends/parsing/input_contents.h"
#include "frontends/text/read.h"

namespace ponens {

struct InputReader::State {
  std::string path;
  std::string format;
  std::optional<text::LineReader> lines;
};

std::vector<std::string> InputReader::formats() { return {"text"}; }

InputReader::InputReader(const std::string& path, const std::string& format)
    : state_(std::make_unique<State>(
          State{path, format.empty() ? formats::format_of(path) : format})) {
  if (absl::c_linear_search(formats(), state_->format)) return;
  if (!format.empty()) {
    throw Error(fmt::format("there is no input format `{}`; the formats are {}", format,
                            absl::StrJoin(formats(), ", ")));
  }
  state_->format = "text";
}

InputReader::InputReader(InputReader&& other) noexcept = default;
InputReader& InputReader::operator=(InputReader&& other) noexcept = default;
InputReader::~InputReader() = default;

const std::string& InputReader::path() const { return state_->path; }

Input::Kind InputReader::kind() const { return Input::Kind::sentence; }

std::optional<Input> InputReader::next() {
  if (!state_->lines) state_->lines.emplace(state_->path);
  while (const auto line = state_->lines->next()) {
    std::vector<std::string> words = text::split_words(line->text);
    if (!words.empty()) return Input(std::move(words), line->number);
  }
  return {};
}

std::optional<double> InputReader::fraction_read() const {
  return state_->lines ? state_->lines->fraction_read() : std::nullopt;
}

}  // namespace ponens
