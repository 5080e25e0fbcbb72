#include "tests/fuzz/readers.h"

#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <stdexcept>

#include "engine/language/checks.h"
#include "frontends/formats/fact_formats.h"
#include "frontends/formats/formats.h"
#include "frontends/formats/lattices.h"
#include "frontends/formats/trees.h"
#include "frontends/grammar/useless_symbols.h"
#include "frontends/reports/brackets.h"
#include "frontends/text/unicode.h"

namespace ponens::tests {
namespace {

void require(bool holds, const std::string& claim) {
  if (!holds) throw std::logic_error("it is not so that " + claim);
}

bool is_utf8(std::string_view text) { return text::valid_size(text) == text.size(); }

// Whether `action` ends without an Error.
bool succeeds(const auto& action) {
  try {
    action();
    return true;
  } catch (const Error& error) {
    require(is_utf8(error.what()), std::string("this is UTF-8: ") + error.what());
    return false;
  }
}

// For the readers that take a path.
class TemporaryFile {
 public:
  explicit TemporaryFile(std::string_view bytes)
      : path_(std::filesystem::temp_directory_path() / "ponens-XXXXXX") {
    const int descriptor = ::mkstemp(path_.data());
    require(::write(descriptor, bytes.data(), bytes.size()) == std::ssize(bytes), "it is stored");
    ::close(descriptor);
  }
  TemporaryFile(const TemporaryFile&) = delete;
  TemporaryFile& operator=(const TemporaryFile&) = delete;
  ~TemporaryFile() { ::unlink(path_.c_str()); }

  [[nodiscard]] const std::string& path() const { return path_; }

 private:
  std::string path_;
};

// Decoding is left out, since it joins a name that starts with an accent to the mark before it.
SourcePointer as_written(const std::string& text) { return std::make_shared<Source>("out", text); }

void try_decoding(const std::string& bytes) {
  const TemporaryFile file(bytes);
  for (const char* encoding : {"", "EUC-JP", "SHIFT_JIS", "ISO-2022-JP", "CP1255", "UTF-32LE"}) {
    succeeds([&] {
      const SourcePointer source = text::read_file(file.path(), encoding);
      const std::string_view text = source->text();
      require(is_utf8(text) && text.find('\r') == std::string_view::npos, "the text is decoded");
      std::string lines;
      for (text::LineReader reader(file.path(), encoding); const auto line = reader.next();) {
        lines += line->text + '\n';
      }
      require(lines.starts_with(text) && lines.size() <= text.size() + 1, "its lines are the same");
    });
  }
}

bool is_same(const grammar::RuleSet& one, const grammar::RuleSet& other) {
  const auto same = [](const grammar::Rule& left, const grammar::Rule& right) {
    const auto weight = [](const auto& rule) { return rule.weight ? rule.weight->text() : ""; };
    return left.left == right.left && left.right == right.right && left.tie == right.tie &&
           weight(left) == weight(right);
  };
  return one.start == other.start && std::ranges::equal(one.rules, other.rules, same);
}

void try_rule_set(const SourcePointer& source, const std::string& format) {
  Warnings warnings;
  const grammar::RuleSet rules = formats::read_rule_set(source, format, warnings);
  grammar::warn_of_useless_symbols(rules, warnings);
  const std::string own = rules.kind == grammar::Kind::context_free ? "cfg" : "rtg";
  for (const std::string other : {"cfg", "rtg", "auto", "timbuk"}) {
    std::string text;
    if (!succeeds([&] { text = formats::write_rule_set(rules, other); })) continue;
    grammar::RuleSet again;
    require(succeeds([&] { again = formats::read_rule_set(as_written(text), other, warnings); }) &&
                (other != own || is_same(rules, again)),
            "this reads back:\n" + text);
  }
}

void try_synchronous(const SourcePointer& source, const std::string& format,
                     const formats::HieroOptions& options = {}) {
  Warnings warnings;
  const auto rules = formats::read_synchronous(source, format, options, warnings);
  grammar::warn_of_useless_symbols(grammar::derivation_grammar(rules), warnings);
  for (const std::string other : {"stag", "stig", "xr", "xrs", "scfg"}) {
    std::string text;
    if (!succeeds([&] { text = formats::write_synchronous(rules, other); })) continue;
    std::string again;
    const auto rewrite = [&] {
      again = formats::write_synchronous(
          formats::read_synchronous(as_written(text), other, {}, warnings), other);
    };
    // A Hiero rule's weight is rounded on each way.
    require(succeeds(rewrite) && (again == text || text.find("LogWeight") != std::string::npos),
            "this reads back:\n" + text);
  }
}

void try_schema(const SourcePointer& source) {
  const engine::Library library{
      {{"cfg", as_written("grammar start(S). grammar rule(A, Right).")},
       {"sentence", as_written("input initial(@I). input word(@I, W, @J). input final(@J).")}},
      [](const std::string&) -> SourcePointer { throw Error("no files here"); }};
  engine::Program program;
  engine::Reader reader(program, library);
  reader.read(source);
  engine::check(program, reader.read_query(as_written("goal")).head, library);
}

void try_trees(const std::string& bytes) {
  const TemporaryFile file(bytes);
  for (formats::TreeReader reader(file.path()); const auto entry = reader.next();) {
    const std::string text = reports::brackets(entry->tree);
    // A lone leaf can look like a comment, and decoding can join an accent to a mark.
    if (entry->tree.nodes[0].leaf || text::normalize(text) != text) continue;
    const TemporaryFile written(text);
    std::optional<formats::TreeReader::Entry> again;
    succeeds([&] { again = formats::TreeReader(written.path()).next(); });
    require(again && again->tree.nodes == entry->tree.nodes, "this reads back: " + text);
  }
}

void try_text(const std::string& reader, const SourcePointer& source) {
  Warnings warnings;
  if (formats::is_rule_set(reader)) {
    try_rule_set(source, reader);
  } else if (formats::is_synchronous(reader)) {
    try_synchronous(source, reader);
  } else if (formats::is_schema_language(reader)) {
    try_schema(source);
  } else if (const formats::FactFormat* format = formats::find_fact_format(reader)) {
    format->read(source, warnings);
  } else if (reader == "weights") {
    try_synchronous(as_written("[X] ||| a ||| b ||| 0.5 Phrase=-2"), "scfg", {source, true});
  } else if (reader == "fst") {
    formats::read_openfst(source);
  } else if (reader == "slf") {
    formats::read_slf(source, "");
  } else {
    require(reader == "plf", "there is a reader " + reader);
    const std::string_view text = source->text();
    formats::read_plf("in", {1, std::string(text.substr(0, text.find('\n')))});
  }
}

}  // namespace

void try_reader(const std::string& reader, const std::string& bytes) {
  succeeds([&] {
    if (reader == "bytes") return try_decoding(bytes);
    if (reader == "trees") return try_trees(bytes);
    try_text(reader, text::read_string("in", bytes));
  });
}

}  // namespace ponens::tests
