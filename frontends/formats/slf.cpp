#include <algorithm>

#include "absl/container/flat_hash_map.h"
#include "absl/container/flat_hash_set.h"
#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "engine/base/error.h"
#include "fmt/format.h"
#include "frontends/formats/lattices.h"
#include "frontends/formats/numbers.h"
#include "frontends/formats/scanner.h"
#include "frontends/formats/tiburon.h"

namespace ponens::formats {
namespace {

using grammar::Lattice;
using Score = Lattice::Score;
using State = Lattice::State;

constexpr std::string_view null_word = "!NULL";
constexpr Score zero = -std::numeric_limits<Score>::infinity();
constexpr Score least_likelihood = -0.5e10L;  // To HTK, anything less is the logarithm of zero.

struct Field {
  std::string_view name;
  std::string_view value;  // Without its quotes.
};
using Fields = std::vector<Field>;

const Field* find(const Fields& fields, std::string_view name, std::string_view long_name = "") {
  const auto found = std::ranges::find_if(
      fields, [&](const Field& field) { return field.name == name || field.name == long_name; });
  return found == fields.end() ? nullptr : &*found;
}

// A kind of score, and the header's factor for it. Those from `ds` on are SRILM's.
struct ScoreKind {
  std::string_view name;
  std::string_view long_name;
  std::string_view scale;
  Score usual_scale = 0;
};

constexpr std::array score_kinds{
    ScoreKind{"a", "acoustic", "acscale", 1}, ScoreKind{"l", "language", "lmscale", 1},
    ScoreKind{"n", "ngram", "ngscale", 1},    ScoreKind{"r", "", "prscale", 1},
    ScoreKind{"ds", "", "duscale"},           ScoreKind{"x1", "", "x1scale"},
    ScoreKind{"x2", "", "x2scale"},           ScoreKind{"x3", "", "x3scale"},
    ScoreKind{"x4", "", "x4scale"},           ScoreKind{"x5", "", "x5scale"},
    ScoreKind{"x6", "", "x6scale"},           ScoreKind{"x7", "", "x7scale"},
    ScoreKind{"x8", "", "x8scale"},           ScoreKind{"x9", "", "x9scale"},
};

// Unknown fields are ignored, so one of these in the wrong case would be lost.
constexpr std::array<std::string_view, 10> cased_names{
    "W", "WORD", "a", "acoustic", "language", "acscale", "lmscale", "prscale", "wdpenalty", "base"};

// A backslash stands before three octal digits, or before a character that means itself.
std::string bytes_of(std::string_view value) {
  std::string bytes;
  for (std::size_t index = 0; index < value.size(); ++index) {
    if (value[index] == '\\' && index + 1 < value.size()) {
      const std::string_view digits = value.substr(++index, 3);
      unsigned char byte = 0;
      const auto [end, fault] =
          std::from_chars(digits.data(), digits.data() + digits.size(), byte, 8);
      if (fault == std::errc() && end - digits.data() == 3) {
        bytes += static_cast<char>(byte);
        index += 2;
        continue;
      }
    }
    bytes += value[index];
  }
  return bytes;
}

class SlfReader {
 public:
  SlfReader(const SourcePointer& source, const std::string& encoding)
      : source_(source), encoding_(encoding), scanner_(source) {}

  Lattice read() && {
    std::vector<Fields> links;
    while (scanner_.next_line()) {
      Fields fields = read_fields();
      if (fields.empty()) continue;
      if (fields[0].name == "J") {
        links.push_back(std::move(fields));
      } else if (fields[0].name == "I") {
        read_node(fields);
      } else {
        read_header(fields, !links.empty());
      }
    }
    const Field* link_count = find(header_, "L", "LINKS");
    if (link_count != nullptr && number(*link_count) != links.size()) {
      scanner_.fail(link_count->name, fmt::format("the file has {} links, so it may be cut short; "
                                                  "if not, correct this number",
                                                  links.size()));
    }
    const Field* node_count = find(header_, "N", "NODES");
    if (node_count != nullptr && has_words_on_nodes() && number(*node_count) != words_.size()) {
      scanner_.fail(node_count->name, fmt::format("the file has {} nodes, so words may be missing; "
                                                  "if not, correct this number",
                                                  words_.size()));
    }
    if (links.empty() && words_.empty()) {
      throw Error({source_},
                  "this lattice has no nodes or links; write lines such as J=0 S=0 E=1 W=a");
    }
    std::vector<Lattice::Arc> arcs;
    arcs.reserve(links.size() + 1);
    for (const Fields& link : links) arcs.push_back(read_link(link));
    State start = outer_node("start", arcs, &Lattice::Arc::to);
    const State end = outer_node("end", arcs, &Lattice::Arc::from);
    // No link leads to the start, so a word there needs an arc of its own.
    if (const std::string word = words_[start]; word != null_word && !word.empty()) {
      const State before = std::ranges::max_element(words_)->first + 1;
      arcs.push_back({before, std::exchange(start, before), word});
    }
    return {start, std::move(arcs), {{end}}};
  }

 private:
  Fields read_fields() {
    Fields fields;
    scanner_.skip_spaces();
    if (scanner_.at('.') && scanner_.token_end() == 1) scanner_.take(1);
    for (scanner_.skip_spaces(); !scanner_.at_line_end() && !scanner_.at('#');
         scanner_.skip_spaces()) {
      const std::string_view token = scanner_.rest().substr(0, scanner_.token_end());
      const std::size_t sign = token.find('=');
      if (sign == 0 || sign == std::string_view::npos) {
        scanner_.fail(
            token, "expected a field such as W=word, not " + cite(token) +
                       "; put a value with spaces in quotes, and '#' before a title or a comment");
      }
      const std::string_view name = scanner_.take(sign);
      for (const std::string_view known : cased_names) {
        if (name == known || !absl::EqualsIgnoreCase(std::string(name), std::string(known)))
          continue;
        scanner_.fail(name, fmt::format("the case of a field's name matters; write {}=", known));
      }
      scanner_.take(1);
      fields.push_back({name, read_value()});
    }
    return fields;
  }

  // Other programs write words such as 'em bare, so a quote counts only if one ends the field.
  std::string_view read_value() {
    const std::string_view rest = scanner_.rest();
    if (scanner_.at('"') || scanner_.at('\'')) {
      std::size_t close = 1;
      while (close < rest.size() && rest[close] != rest[0]) close += rest[close] == '\\' ? 2 : 1;
      if (close > 1 && close < rest.size() && scanner_.token_end(close) == close + 1) {
        return scanner_.take(close + 1).substr(1, close - 1);
      }
    }
    return scanner_.take(scanner_.token_end());
  }

  [[nodiscard]] std::string unescaped(std::string_view value) const {
    if (tiburon::has_curly_quotes(value)) {
      scanner_.fail(value,
                    "this has curly quotes; write straight ones, or a backslash before the first "
                    "if it belongs to the word");
    }
    std::string bytes = bytes_of(value);
    if (bytes == value) return bytes;
    if (std::ranges::any_of(bytes, absl::ascii_iscntrl)) {
      scanner_.fail(value, "this word has the escape of a control character; correct it");
    }
    try {
      // Beside other characters, the escapes can only be in the encoding that those now have.
      const bool is_ascii = std::ranges::all_of(value, absl::ascii_isascii);
      return std::string(text::read_string("", bytes, is_ascii ? encoding_ : "")->text());
    } catch (const Error& error) {
      scanner_.fail(value, error.message());
    }
  }

  void read_header(const Fields& fields, bool after_links) {
    refuse_sublattice(find(fields, "S", "SUBLAT"));
    if (after_links &&
        (find(fields, "N", "NODES") != nullptr || find(fields, "V", "VERSION") != nullptr)) {
      scanner_.fail(fields[0].name, "a second lattice starts here; give each a file of its own");
    }
    // As in HTK, the last of two values counts.
    header_.insert(header_.begin(), fields.rbegin(), fields.rend());
  }

  void read_node(const Fields& fields) {
    refuse_sublattice(find(fields, "L"));
    const Field* word = find(fields, "W", "WORD");
    if (!words_.try_emplace(node(fields[0]), word == nullptr ? "" : unescaped(word->value))
             .second) {
      scanner_.fail(fields[0].name, "this node is defined twice; keep one of the lines");
    }
    nodes_[node(fields[0])] = fields;
  }

  [[nodiscard]] bool has_words_on_nodes() const {
    return std::ranges::any_of(words_, [](const auto& entry) { return !entry.second.empty(); });
  }

  void refuse_sublattice(const Field* field) const {
    if (field == nullptr) return;
    scanner_.fail(field->name, "sub-lattices are not supported; expand them first, with HBuild");
  }

  Lattice::Arc read_link(const Fields& fields) {
    const Field* from = find(fields, "S", "START");
    const Field* to = find(fields, "E", "END");
    if (from == nullptr || to == nullptr) {
      scanner_.fail(fields[0].name, "this link lacks a node; give it both S= and E=");
    }
    if (!link_numbers_.insert(number(fields[0])).second) {
      scanner_.fail(fields[0].name, "this link is defined twice; keep one of the lines");
    }
    Lattice::Arc arc{node(*from), node(*to)};
    words_.try_emplace(arc.from);
    std::string word = words_[arc.to];
    if (const Field* own = find(fields, "W", "WORD")) {
      const std::string at_end = std::exchange(word, unescaped(own->value));
      if (!at_end.empty() && at_end != null_word && at_end != word) {
        scanner_.fail(own->name, "this link's end node has another word; keep one of the two");
      }
    }
    if (!word.empty() && word != null_word) {
      arc.word = std::move(word);
      arc.score = setting("wdpenalty", 0);
    }
    for (const ScoreKind& kind : score_kinds) {
      const Field* field = find(fields, kind.name, kind.long_name);
      // Like its word, a node's score belongs to the links that end there.
      if (field == nullptr) field = find(nodes_[arc.to], kind.name, kind.long_name);
      if (field != nullptr) arc.score += likelihood(*field, setting(kind.scale, kind.usual_scale));
    }
    if (!is_in_range(arc.score)) scanner_.fail(fields[0].name, out_of_range);
    return arc;
  }

  // Scaled, and as a natural logarithm.
  [[nodiscard]] Score likelihood(const Field& field, Score scale) const {
    if (scale == 0) return 0;
    const Score value = real(field);
    const Score base = setting("base", 1);  // As in HTK, 1 stands for e.
    if (base < 0) scanner_.fail(find(header_, "base")->value, "a base cannot be negative");
    if (base == 0 && value < 0) {
      scanner_.fail(field.value,
                    "base=0 means that this is no logarithm, so it cannot be negative");
    }
    if (value < least_likelihood) return zero;
    if (base == 0) return scaled_score(scale, read_logarithm(field.value));
    const Score unit = base == 1 ? 1 : read_logarithm(find(header_, "base")->value);
    return scaled_score(scale, scaled_score(unit, value));
  }

  // The node that the header names, or else the only one that is at this side of no arc.
  [[nodiscard]] State outer_node(std::string_view name, const std::vector<Lattice::Arc>& arcs,
                                 State Lattice::Arc::* side) const {
    if (const Field* field = find(header_, name)) {
      if (!words_.contains(node(*field))) scanner_.fail(field->value, "there is no such node");
      return node(*field);
    }
    absl::flat_hash_set<State> outer;
    for (const auto& entry : words_) outer.insert(entry.first);
    for (const Lattice::Arc& arc : arcs) outer.erase(arc.*side);
    if (outer.size() == 1) return *outer.begin();
    throw Error({source_}, fmt::format("{0} nodes could be the {1} of this lattice; name one with "
                                       "{1}= in the header",
                                       outer.size(), name));
  }

  [[nodiscard]] Score setting(std::string_view name, Score otherwise) const {
    const Field* field = find(header_, name);
    return field == nullptr ? otherwise : real(*field);
  }

  [[nodiscard]] Score real(const Field& field) const {
    const auto value = read_score(field.value);
    if (value) return *value;
    const std::string fault = typeset_number_fault(field.value);
    scanner_.fail(field.value,
                  fault.empty() ? "expected a number, not " + cite(field.value) : fault);
  }

  [[nodiscard]] State number(const Field& field) const {
    const auto value = read_number<std::uint32_t>(field.value);
    if (!value) scanner_.fail(field.value, "expected a whole number, not " + cite(field.value));
    return *value;
  }

  [[nodiscard]] State node(const Field& field) const {
    const Field* count = find(header_, "N", "NODES");
    if (count != nullptr && number(field) >= number(*count)) {
      scanner_.fail(field.value, fmt::format("there is no such node; they count from 0, and the "
                                             "header says that there are {}",
                                             number(*count)));
    }
    return number(field);
  }

  SourcePointer source_;
  const std::string& encoding_;
  Scanner scanner_;
  Fields header_;
  absl::flat_hash_set<State> link_numbers_;
  absl::flat_hash_map<State, Fields> nodes_;
  absl::flat_hash_map<State, std::string> words_;  // By node, and empty for one without.
};

}  // namespace

Lattice read_slf(const SourcePointer& source, const std::string& encoding) {
  return SlfReader(source, encoding).read();
}

}  // namespace ponens::formats
