#include "frontends/formats/ccg.h"

#include <algorithm>

#include "absl/container/flat_hash_map.h"
#include "absl/container/flat_hash_set.h"
#include "engine/base/near_name.h"
#include "fmt/ranges.h"
#include "frontends/formats/bracketed_weight.h"
#include "frontends/formats/hidden_weight.h"

namespace ponens::formats {
namespace {

using grammar::Value;

constexpr std::string_view family_arrow = "::";
constexpr std::string_view variable_name = "var";
constexpr Stops name_ends("()[]{}/\\,.#|;:'\"");
constexpr Stops comment_start("#");
// Each family can double the size of the next.
constexpr std::size_t most_parts = 500;

// The size of the "::", "=>", "-->" or such that starts `text`, or 0.
std::size_t entry_arrow_size(std::string_view text) {
  return text.starts_with(family_arrow) ? family_arrow.size() : drawn_out_arrow_size(text);
}

void rename_variable(Value& category, const Value& variable) {
  if (category.kind == Value::Kind::compound && category.text == variable_name) category = variable;
  for (Value& part : category.parts) rename_variable(part, variable);
}

class LexiconReader {
 public:
  LexiconReader(const SourcePointer& source, Warnings& warnings)
      : scanner_(source), warnings_(warnings) {}

  grammar::FactGrammar read() && {
    while (scanner_.next_line()) {
      if (at_end()) continue;
      scanner_.rest().starts_with(":-") ? read_primitives() : read_definition();
    }
    if (primitives_.empty()) {
      scanner_.fail(scanner_.rest(), "the lexicon has no categories; begin with ':- S, NP, N'");
    }
    if (const auto sentence = primitives_.find("S");
        sentence != primitives_.end() && grammar_.start != "S") {
      warnings_.push_back(warning(scanner_.location(*sentence),
                                  fmt::format("the start category is {}, since it is declared "
                                              "first; if S is meant, put that first",
                                              cite(grammar_.start))));
    }
    if (weighted_ && unweighted_) {
      warnings_.push_back(warning(*unweighted_,
                                  "this entry has no weight, though others do, so it weighs one; "
                                  "give each its own, as in [0.5]"));
    }
    std::vector<std::string> unused;
    std::ranges::copy_if(names_, std::back_inserter(unused),
                         [&](const std::string& name) { return !used_.contains(name); });
    grammar_.sizes = {{"primitives", primitives_.size()}, {"families", families_.size()}};
    grammar_.faults = {{"unused", std::move(unused)}};
    return std::move(grammar_);
  }

 private:
  struct Family {
    Value category;
    std::size_t parts = 0;
    std::optional<Value> variable;
  };

  bool at_end() {
    scanner_.skip_spaces();
    return scanner_.at_line_end() || scanner_.at('#');
  }

  bool accept(char mark) {
    scanner_.skip_spaces();
    return scanner_.at(mark) && !scanner_.take(1).empty();
  }

  [[noreturn]] void unexpected(const std::string& expected) {
    const std::string found =
        at_end() ? "the line ends"
                 : "found " + cite(scanner_.rest().substr(0, scanner_.token_end()));
    scanner_.fail(scanner_.rest(), fmt::format("expected {}, but {}", expected, found));
  }

  std::string_view take_name(const char* what) {
    scanner_.skip_spaces();
    const std::size_t size = scanner_.token_end(name_ends);
    if (size == 0) unexpected(what);
    return scanner_.take(size);
  }

  void declare(std::string_view name) {
    if (name == variable_name) scanner_.fail(name, "'var' is the variable; choose another name");
    if (!primitives_.contains(name) && !families_.contains(name)) names_.emplace_back(name);
  }

  void read_primitives() {
    scanner_.take(2);
    do {
      const std::string_view name = take_name("the name of a primitive category");
      if (primitives_.empty()) {
        grammar_.start = name;
        grammar_.add("start", {Value::atom(name)}, scanner_.location(name));
      }
      declare(name);
      primitives_.insert(name);
    } while (accept(',') && !at_end());
    if (!at_end()) unexpected("',' between primitive categories, which have no features here");
  }

  // A word may hold an arrow if another follows it after a space.
  std::string_view take_left_side() {
    const std::string_view token = scanner_.rest().substr(0, scanner_.token_end(comment_start));
    Scanner ahead = scanner_;
    ahead.take(token.size());
    ahead.skip_spaces();
    if (entry_arrow_size(ahead.rest()) > 0) return scanner_.take(token.size());
    for (std::size_t size = 1; size < token.size(); ++size) {
      const bool in_shaft = token[size - 1] == '-' || token[size - 1] == '=';
      if (!in_shaft && entry_arrow_size(token.substr(size)) > 0) return scanner_.take(size);
    }
    scanner_.fail(token,
                  "expected one word and then an arrow; write 'word => Category' or 'Family :: "
                  "Category', or start the line with '#' if it is a title or a comment");
  }

  void read_definition() {
    const std::string_view left = take_left_side();
    scanner_.skip_spaces();
    const bool is_family = scanner_.take(entry_arrow_size(scanner_.rest())) == family_arrow;
    parts_ = 0;
    variable_.reset();
    Value category = read_category();
    skip_semantics();
    std::optional<semirings::Number> weight;
    if (scanner_.at('[')) {
      if (is_family) scanner_.fail(scanner_.rest(), "a family has no weight; give it to each word");
      weight = take_bracketed_weight(scanner_);
    }
    skip_semantics();
    if (!weight && !is_family) refuse_hidden_weight(scanner_, "write it as [0.5]");
    if (!at_end()) unexpected("a slash or the end of the line, since each category has its own");
    if (is_family) {
      declare(left);
      families_[left] = {std::move(category), parts_, variable_};
      return;
    }
    const Location location = scanner_.location(left);
    weighted_ = weighted_ || weight;
    if (!weight && !unweighted_) unweighted_ = location;
    grammar_.add("entry", {Value::word(left), std::move(category)}, location, std::move(weight));
  }

  void skip_semantics() {
    scanner_.skip_spaces();
    if (!scanner_.at('{')) return;
    const std::size_t end = scanner_.rest().find('}');
    if (end == nowhere) scanner_.fail(scanner_.rest(), "this '{' is never closed; add '}'");
    scanner_.take(end + 1);
    scanner_.skip_spaces();
  }

  void count_parts(std::size_t more) {
    parts_ += more;
    if (parts_ <= most_parts) return;
    scanner_.fail(scanner_.rest(), fmt::format("a category has at most {} parts", most_parts));
  }

  // Slashes group to the left.
  Value read_category() {
    Value category = read_operand();
    for (scanner_.skip_spaces(); scanner_.at('/') || scanner_.at('\\'); scanner_.skip_spaces()) {
      Value direction = Value::atom(scanner_.take(1));
      Value restrictions = read_restrictions();
      category = Value::compound("slash", {std::move(category), std::move(direction),
                                           std::move(restrictions), read_operand()});
    }
    return category;
  }

  Value read_restrictions() {
    const std::string_view marks = scanner_.take(scanner_.rest().find_first_not_of(".,"));
    if (scanner_.at('_')) {
      scanner_.fail(scanner_.rest(),
                    "variable restrictions are not supported; write an entry for each that is "
                    "meant: none, '.', ',' or '.,'");
    }
    return Value::atom(std::string(marks.find('.') == nowhere ? "" : ".") +
                       (marks.find(',') == nowhere ? "" : ","));
  }

  Value read_operand() {
    count_parts(1);
    if (accept('(')) {
      Value inner = read_category();
      if (!accept(')')) unexpected("a slash or ')'");
      return inner;
    }
    const std::string_view name = take_name("a category");
    used_.insert(name);
    const auto family = families_.find(name);
    if (name != variable_name && family == families_.end()) return read_primitive(name);
    if (scanner_.at('[')) {
      scanner_.fail(scanner_.rest(), fmt::format("{} is no primitive category, so it takes no "
                                                 "features; a weight has a space before it",
                                                 cite(name)));
    }
    if (name == variable_name) {
      if (!variable_) variable_ = Value::compound(variable_name, {Value::integer(variables_++)});
      return *variable_;
    }
    count_parts(family->second.parts - 1);
    Value category = family->second.category;
    if (!variable_) variable_ = family->second.variable;
    if (variable_) rename_variable(category, *variable_);
    return category;
  }

  // Its atom is spelt as NLTK prints it.
  Value read_primitive(std::string_view name) {
    if (!primitives_.contains(name)) {
      const auto near = near_name(name, names_);
      scanner_.fail(name,
                    fmt::format("{} is neither a primitive category nor a family; {}", cite(name),
                                near ? "did you mean " + cite(*near) + "?"
                                     : "declare it above this line, as in ':- S, NP, N'"));
    }
    const std::vector<std::string_view> features = read_features();
    std::string spelling(name);
    if (!features.empty()) spelling += fmt::format("['{}']", fmt::join(features, "','"));
    if (spellings_.insert(spelling).second) {
      std::vector<Value> atoms(features.size());
      std::ranges::transform(features, atoms.begin(), Value::atom);
      grammar_.add("primitive",
                   {Value::atom(spelling), Value::atom(name), Value::list(std::move(atoms))},
                   scanner_.location(name));
    }
    return Value::atom(spelling);
  }

  std::vector<std::string_view> read_features() {
    std::vector<std::string_view> features;
    if (!scanner_.at('[')) return features;
    const std::string_view bracket = scanner_.take(1);
    if (semirings::Number::read(scanner_.rest().substr(0, scanner_.rest().find_first_of(",]")))) {
      scanner_.fail(bracket, "a number is no feature; if it is a weight, put a space before '['");
    }
    do features.push_back(take_name("a feature"));
    while (accept(','));
    if (!accept(']')) unexpected("',' or the ']' that closes the features");
    return features;
  }

  Scanner scanner_;
  Warnings& warnings_;
  grammar::FactGrammar grammar_;
  std::vector<std::string> names_;  // Of primitive categories and families, in the file's order.
  absl::flat_hash_set<std::string_view> primitives_;
  absl::flat_hash_map<std::string_view, Family> families_;
  absl::flat_hash_set<std::string_view> used_;
  absl::flat_hash_set<std::string> spellings_;
  std::int64_t variables_ = 0;
  bool weighted_ = false;
  std::optional<Location> unweighted_;  // The first entry without a weight.
  // Of the line that is being read. Each `var` in it is the same variable.
  std::size_t parts_ = 0;
  std::optional<Value> variable_;
};

}  // namespace

grammar::FactGrammar read_ccg(const SourcePointer& source, Warnings& warnings) {
  return LexiconReader(source, warnings).read();
}

}  // namespace ponens::formats
