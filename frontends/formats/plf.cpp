#include <algorithm>

#include "absl/strings/ascii.h"
#include "engine/base/error.h"
#include "fmt/format.h"
#include "frontends/formats/lattices.h"
#include "frontends/formats/numbers.h"
#include "frontends/formats/scanner.h"

namespace ponens::formats {
namespace {

using grammar::Lattice;

// A lattice is a tuple of nodes, a node a tuple of the arcs that leave it, and an arc is
// ('word', score, distance). The final state is the one after the last node.
class PlfReader {
 public:
  PlfReader(const std::string& name, const text::LineReader::Line& line)
      : name_(name), line_(line), text_(line.text) {}

  Lattice read() && {
    read_tuple([&] {
      read_tuple([&] { read_arc(); });
      ++node_;
    });
    skip_spaces();
    if (offset_ < text_.size()) fail(offset_, "text follows the lattice; write one lattice a line");
    if (furthest_ > node_) {
      fail(furthest_offset_, "this arc leads past the end of the lattice; shorten its distance");
    }
    return {0, std::move(arcs_), {{node_}}};
  }

 private:
  template <class ReadElement>
  void read_tuple(ReadElement read_element) {
    expect('(');
    while (!take(')')) {
      read_element();
      if (!take(',')) return expect(')');
    }
  }

  void read_arc() {
    expect('(');
    Lattice::Arc arc{.from = node_, .word = read_word()};
    if (arc.word == "*EPS*" || arc.word->empty()) arc.word.reset();
    expect(',');
    if (at('{')) {
      fail(offset_, "an arc has one score, and no features; add them up, each times its weight");
    }
    const auto [score_offset, score_text] = read_token();
    const auto score = read_score(score_text);
    if (!score) {
      const std::string fault = typeset_number_fault(score_text);
      fail(score_offset, fault.empty()
                             ? "expected the arc's one score, which is the logarithm of its weight"
                             : fault);
    }
    if (!is_in_range(*score)) fail(score_offset, out_of_range);
    arc.score = *score;
    if (!take(',') && !at(')')) expect(',');
    auto [distance_offset, distance_text] = read_token();
    take(',');
    if (!take(')')) {
      fail(offset_,
           "expected `)`; an arc is ('word', score, distance), so add several scores up, "
           "and write a point for a decimal comma");
    }
    // To Moses and cdec a lone number is the distance. If it cannot be one, it is the score of an
    // arc in an old confusion network.
    if (distance_text.empty() && read_number<std::uint32_t>(score_text).value_or(0) > 0) {
      distance_offset = score_offset;
      distance_text = score_text;
      arc.score = 0;
    }
    const auto distance = distance_text.empty() ? 1 : read_number<std::uint32_t>(distance_text);
    if (distance.value_or(0) == 0) {
      fail(distance_offset, "expected the distance to the arc's end, a whole number from 1 up");
    }
    arc.to = node_ + *distance;
    if (arc.to > furthest_) {
      furthest_ = arc.to;
      furthest_offset_ = distance_offset;
    }
    arcs_.push_back(std::move(arc));
  }

  std::string read_word() {
    skip_spaces();
    const std::size_t start = offset_;
    if (starts_with_curly_quote(text_.substr(start))) fail(start, "this quote is curly; write '");
    if (!take('\'') && !take('"')) fail(start, "expected a word in quotes, as in ('word', 0, 1)");
    std::string word;
    for (; offset_ < text_.size(); ++offset_) {
      if (text_[offset_] == text_[start]) {
        ++offset_;
        return word;
      }
      if (text_[offset_] == '\\' && offset_ + 1 < text_.size()) ++offset_;
      word += text_[offset_];
    }
    fail(start, "this quote is never closed; put a backslash before a quote inside a word");
  }

  std::pair<std::size_t, std::string_view> read_token() {
    skip_spaces();
    const std::size_t start = offset_;
    offset_ = std::min(text_.find_first_of(" \t,()", start), text_.size());
    return {start, text_.substr(start, offset_ - start)};
  }

  void skip_spaces() { offset_ = std::min(text_.find_first_not_of(" \t", offset_), text_.size()); }

  bool at(char mark) {
    skip_spaces();
    return text_.substr(offset_).starts_with(mark);
  }

  bool take(char mark) {
    if (!at(mark)) return false;
    ++offset_;
    return true;
  }

  void expect(char mark) {
    if (take(mark)) return;
    fail(offset_,
         fmt::format("expected `{}`; a lattice is one line, such as ((('a', 0, 1),),)", mark));
  }

  [[noreturn]] void fail(std::size_t offset, const std::string& message) const {
    throw Error(line_.location(name_, offset), message);
  }

  const std::string& name_;
  const text::LineReader::Line& line_;
  std::string_view text_;
  std::size_t offset_ = 0;
  Lattice::State node_ = 0;
  std::vector<Lattice::Arc> arcs_;
  Lattice::State furthest_ = 0;
  std::size_t furthest_offset_ = 0;
};

// A sentence may have brackets too, but hardly these. Square ones are a slip, to be named.
bool is_meant_as_lattice(std::string text) {
  std::erase_if(text, absl::ascii_isspace);
  constexpr std::array marks{"(('", "((\"", "(((", "[['", "[[\""};
  return text == "()" || text.starts_with("((") || text.starts_with("('") ||
         std::ranges::any_of(
             marks, [&](const char* mark) { return text.find(mark) != std::string::npos; });
}

Lattice lattice_of(std::vector<std::string> words) {
  std::vector<Lattice::Arc> arcs;
  arcs.reserve(words.size());
  for (std::string& word : words) arcs.push_back({arcs.size(), arcs.size() + 1, std::move(word)});
  return {0, std::move(arcs), {{words.size()}}};
}

}  // namespace

Lattice read_plf(const std::string& name, const text::LineReader::Line& line) {
  // cdec and Joshua take plain sentences among the lattices.
  if (!is_meant_as_lattice(line.text)) return lattice_of(text::split_words(line.text));
  return PlfReader(name, line).read();
}

}  // namespace ponens::formats
