#include <algorithm>
#include <map>

#include "frontends/formats/lattices.h"
#include "frontends/formats/numbers.h"
#include "frontends/formats/scanner.h"

namespace ponens::formats {
namespace {

using grammar::Lattice;
using Columns = std::vector<std::string_view>;

std::vector<Columns> split_lines(Scanner& scanner) {
  std::vector<Columns> lines;
  while (scanner.next_line()) {
    Columns fields;
    for (scanner.skip_spaces(); !scanner.at_line_end(); scanner.skip_spaces()) {
      fields.push_back(scanner.take(scanner.token_end()));
    }
    if (!fields.empty()) lines.push_back(std::move(fields));
  }
  return lines;
}

// A fourth field is a cost or a second label. OpenFst is told which, and we go by the whole file.
bool shows_two_labels(const Columns& fields) {
  return fields.size() >= 4 && fields[2] == fields[3] &&
         (fields.size() == 5 || !read_score(fields[3]));
}

// Without symbol tables, fstprint writes each label as the same number twice.
void refuse_numbered_labels(const std::vector<Columns>& lines, const Scanner& scanner) {
  const auto is_arc = [](const Columns& fields) { return fields.size() > 2; };
  const auto is_doubled = [&](const Columns& fields) {
    return !is_arc(fields) || (fields.size() == 4 && fields[2] == fields[3]);
  };
  const auto first = std::ranges::find_if(lines, is_arc);
  if (first == lines.end() || !std::ranges::all_of(lines, is_doubled)) return;
  scanner.fail((*first)[3],
               "on every arc this field repeats the label, so it could be a second "
               "label or a cost; print with fstprint --acceptor --isymbols, or write "
               "a cost with a decimal point");
}

// OpenFst's own spelling, OpenGrm's, and that of foma and HFST.
bool is_epsilon(std::string_view label) {
  return label == "<eps>" || label == "<epsilon>" || label == "@0@";
}

Lattice::State state(std::string_view text, const Scanner& scanner) {
  const auto number = read_number<Lattice::State>(text);
  if (!number) {
    scanner.fail(text, "expected the number of a state, not " + cite(text) +
                           "; a line is `FROM TO WORD [COST]` or `STATE [COST]`, and there are no "
                           "titles or comments");
  }
  return *number;
}

Lattice::Score score(const Columns& fields, std::size_t index, const Scanner& scanner) {
  if (index == fields.size()) return 0;
  const auto cost = read_score(fields[index]);
  if (!cost) {
    const std::string fault = typeset_number_fault(fields[index]);
    if (!fault.empty()) scanner.fail(fields[index], "the cost " + fault);
    scanner.fail(fields[index],
                 "expected a cost, not " + cite(fields[index]) +
                     (index == 3 ? "; if it is a second label, use fstproject to keep one"
                                 : "; write one number, or Infinity"));
  }
  if (!is_in_range(-*cost)) scanner.fail(fields[index], out_of_range);
  return -*cost;
}

}  // namespace

Lattice read_openfst(const SourcePointer& source) {
  Scanner scanner(source);
  const std::vector<Columns> lines = split_lines(scanner);
  const bool is_transducer = std::ranges::any_of(lines, shows_two_labels);
  if (!is_transducer) refuse_numbered_labels(lines, scanner);
  const Lattice::State start = lines.empty() ? 0 : state(lines[0][0], scanner);
  std::vector<Lattice::Arc> arcs;
  std::map<Lattice::State, Lattice::Score> final_scores;  // As in OpenFst, the last line counts.
  for (const Columns& fields : lines) {
    const Lattice::State from = state(fields[0], scanner);
    if (fields.size() <= 2) {
      final_scores[from] = score(fields, 1, scanner);
      continue;
    }
    Lattice::Arc arc{from, state(fields[1], scanner)};
    if (fields.size() > 5) scanner.fail(fields[5], "an arc has at most 5 fields; remove the rest");
    const bool two_labels = fields.size() == 5 || (fields.size() == 4 && is_transducer);
    if (two_labels && fields[2] != fields[3]) {
      scanner.fail(fields[3],
                   "this arc's two labels differ, and the input must be an acceptor; use "
                   "fstproject to keep one, or give every arc the same label twice");
    }
    if (!is_epsilon(fields[2])) arc.word = fields[2];
    arc.score = score(fields, two_labels ? 4 : 3, scanner);
    arcs.push_back(std::move(arc));
  }
  std::vector<Lattice::Final> finals;
  finals.reserve(final_scores.size());
  for (const auto& [end, end_score] : final_scores) finals.push_back({end, end_score});
  return {start, std::move(arcs), std::move(finals)};
}

}  // namespace ponens::formats
