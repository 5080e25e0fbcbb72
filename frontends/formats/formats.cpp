#include "frontends/formats/formats.h"

#include <string_view>

#include "absl/strings/ascii.h"
#include "fmt/format.h"
#include "frontends/formats/nltk.h"
#include "frontends/formats/tiburon_cfg.h"
#include "frontends/formats/tiburon_rtg.h"

namespace ponens::formats {

std::string format_of(const std::string& path) {
  constexpr std::string_view gzip = ".gz";
  std::string name = absl::AsciiStrToLower(path.substr(path.rfind('/') + 1));
  if (name.ends_with(gzip)) name.resize(name.size() - gzip.size());
  const std::size_t dot = name.rfind('.');
  return dot == std::string::npos ? "" : name.substr(dot + 1);
}

grammar::RuleSet read_rule_set(const SourcePointer& source, const std::string& format,
                               Warnings& warnings) {
  if (format == "rtg") return read_tiburon_rtg(source);
  if (format == "cfg" || format == "pcfg") {
    return is_tiburon_cfg(source) ? read_tiburon_cfg(source) : read_nltk(source, warnings);
  }
  const std::string cause =
      format.empty() ? fmt::format("'{}' has no extension to tell its format", source->name())
                     : fmt::format("cannot read '{}' in the format '{}'", source->name(), format);
  throw Error(cause +
              "; the known formats are cfg, pcfg, rtg, facts and schema, so rename the file or "
              "name one with --format");
}

}  // namespace ponens::formats
