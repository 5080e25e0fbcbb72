#include "frontends/formats/formats.h"

#include <algorithm>
#include <string_view>

#include "absl/strings/ascii.h"
#include "fmt/format.h"
#include "frontends/formats/nltk.h"
#include "frontends/formats/nltk_writer.h"
#include "frontends/formats/tiburon_cfg.h"
#include "frontends/formats/tiburon_rtg.h"
#include "frontends/formats/tiburon_writer.h"
#include "frontends/grammar/conversion.h"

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

bool is_schema_language(const std::string& format) {
  return format == "facts" || format == "schema";
}

void check_output_format(const std::string& format) {
  if (format.empty() || format == "cfg" || format == "pcfg" || format == "rtg" ||
      is_schema_language(format))
    return;
  throw Error(
      fmt::format("cannot write a grammar in the format '{}'; the known formats are cfg, pcfg, rtg "
                  "and facts, so rename the file or name one with --to",
                  format));
}

std::string write_rule_set(const grammar::RuleSet& grammar, const std::string& format) {
  const bool of_trees = grammar.kind == grammar::Kind::regular_tree;
  if (!format.empty() && of_trees != (format == "rtg")) {
    return write_rule_set(of_trees ? to_context_free(grammar) : to_tree_grammar(grammar), format);
  }
  const auto is_tied = [](const grammar::Rule& rule) { return rule.tie.has_value(); };
  return of_trees || std::ranges::any_of(grammar.rules, is_tied) ? write_tiburon(grammar)
                                                                 : write_nltk(grammar);
}

}  // namespace ponens::formats
