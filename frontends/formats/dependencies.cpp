#include "frontends/formats/dependencies.h"

#include "absl/container/flat_hash_map.h"
#include "absl/container/flat_hash_set.h"
#include "fmt/format.h"
#include "frontends/formats/bracketed_weight.h"
#include "frontends/formats/hidden_weight.h"

namespace ponens::formats {
namespace {

using grammar::Value;

constexpr std::string_view root_mark = "ROOT";
constexpr Stops dependency_marks("|[#");

class DependencyReader {
 public:
  DependencyReader(const SourcePointer& source, Warnings& warnings)
      : scanner_(source), warnings_(warnings) {}

  grammar::FactGrammar read() && {
    while (scanner_.next_line()) {
      if (!at_end()) read_rule();
    }
    if (words_.empty()) scanner_.fail(scanner_.rest(), "there is no rule; write 'head' -> 'word'");
    if (weighted_ && unweighted_) {
      warnings_.push_back(warning(*unweighted_,
                                  "this dependent has no weight, though others do, so it weighs "
                                  "one; give each its own, as in [0.5]"));
    }
    const std::vector<std::string_view>& roots = has_roots_ ? dependents_[""] : words_;
    grammar_.sizes = {
        {"roots", absl::flat_hash_set<std::string_view>(roots.begin(), roots.end()).size()}};
    grammar_.faults = {{"unreachable", unreachable(roots)}};
    if (!has_roots_) {
      for (const std::string_view word : words_) {
        grammar_.add("root_word", {Value::word(word)}, scanner_.location(word));
      }
    }
    return std::move(grammar_);
  }

 private:
  bool at_end() {
    scanner_.skip_spaces();
    return scanner_.at_line_end() || scanner_.at('#');
  }

  void read_rule() {
    std::string_view head;  // Empty for the root.
    if (scanner_.rest().starts_with(root_mark)) {
      scanner_.take(root_mark.size());
      has_roots_ = true;
    } else {
      head = take_word();
    }
    take_arrow();
    read_alternative(head);
    while (!at_end()) {
      if (!scanner_.at('|')) {
        scanner_.fail(scanner_.rest(), "a weight ends its alternative; write '|' before the next");
      }
      scanner_.take(1);
      read_alternative(head);
    }
  }

  void take_arrow() {
    scanner_.skip_spaces();
    const std::string_view rest = scanner_.rest();
    const std::size_t size = drawn_out_arrow_size(rest);
    if (size == 0) scanner_.fail(rest, "expected '->' here; write a rule as 'head' -> 'word'");
    scanner_.take(size);
  }

  void read_alternative(std::string_view head) {
    std::vector<std::string_view> words;
    while (!at_end() && !scanner_.at('|') && !scanner_.at('[')) words.push_back(take_word());
    std::optional<semirings::Number> weight;
    if (scanner_.at('[')) {
      if (words.size() != 1) {
        scanner_.fail(scanner_.rest(),
                      "a weight belongs to one dependent; write 'a' [0.5] | 'b' [0.2]");
      }
      weight = take_bracketed_weight(scanner_);
      weighted_ = true;
    } else {
      refuse_hidden_weight(scanner_, "write it as [0.5]");
    }
    for (const std::string_view word : words) {
      const Location location = scanner_.location(word);
      dependents_[head].push_back(word);
      if (head.empty()) {
        grammar_.add("root_word", {Value::word(word)}, location, weight);
        continue;
      }
      grammar_.add("dependency", {Value::word(head), Value::word(word)}, location, weight);
      if (!weight && !unweighted_) unweighted_ = location;
    }
  }

  std::string_view take_word() {
    const std::string_view rest = scanner_.rest();
    if (starts_with_curly_quote(rest)) scanner_.fail(rest, "this quote is curly; write ' or \"");
    if (!scanner_.at('\'') && !scanner_.at('"')) {
      scanner_.fail(rest,
                    fmt::format("expected a word in quotes, but found {}; a rule is 'head' "
                                "-> 'word' | 'word', and a title or a comment starts with '#'",
                                cite(rest.substr(0, scanner_.token_end(dependency_marks, 1)))));
    }
    const std::size_t end = rest.find(rest[0], 1);
    if (end == nowhere) {
      scanner_.fail(rest, "this quote is never closed; a word with ' in it goes in double quotes");
    }
    if (end == 1) scanner_.fail(rest, "this word is empty; leave it out");
    if (scanner_.token_end() < end) {
      scanner_.fail(rest, "this word has a space in it, so no input has it; quote each word apart");
    }
    const std::string_view word = scanner_.take(end + 1).substr(1, end - 1);
    if (known_.insert(word).second) words_.push_back(word);
    return word;
  }

  std::vector<std::string> unreachable(std::vector<std::string_view> pending) {
    absl::flat_hash_set<std::string_view> reached;
    while (!pending.empty()) {
      const std::string_view word = pending.back();
      pending.pop_back();
      if (!reached.insert(word).second) continue;
      const std::vector<std::string_view>& below = dependents_[word];
      pending.insert(pending.end(), below.begin(), below.end());
    }
    std::vector<std::string> missed;
    for (const std::string_view word : words_) {
      if (!reached.contains(word)) missed.emplace_back(word);
    }
    return missed;
  }

  Scanner scanner_;
  Warnings& warnings_;
  grammar::FactGrammar grammar_;
  std::vector<std::string_view> words_;  // In the order of the file.
  absl::flat_hash_set<std::string_view> known_;
  absl::flat_hash_map<std::string_view, std::vector<std::string_view>> dependents_;
  bool has_roots_ = false;
  bool weighted_ = false;
  std::optional<Location> unweighted_;  // The first dependent without a weight.
};

}  // namespace

grammar::FactGrammar read_dependencies(const SourcePointer& source, Warnings& warnings) {
  return DependencyReader(source, warnings).read();
}

}  // namespace ponens::formats
