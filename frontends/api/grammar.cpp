#include "absl/strings/ascii.h"
#include "frontends/api/contents.h"
#include "frontends/formats/formats.h"
#include "frontends/text/read.h"

namespace ponens {

Grammar Grammar::load(const std::string& path, const std::string& format) {
  return Grammar(std::make_shared<Contents>(
      text::read_file(path),
      format.empty() ? formats::format_of(path) : absl::AsciiStrToLower(format)));
}

Grammar Grammar::from_string(const std::string& text, const std::string& format) {
  return Grammar(std::make_shared<Contents>(text::read_string("<grammar>", text),
                                            absl::AsciiStrToLower(format)));
}

const Warnings& Grammar::warnings() const { return contents_->warnings; }

}  // namespace ponens
