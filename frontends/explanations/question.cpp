#include "frontends/explanations/question.h"

#include "absl/algorithm/container.h"
#include "engine/base/near_name.h"
#include "engine/language/reader.h"
#include "engine/terms/term_text.h"
#include "fmt/format.h"
#include "fmt/ranges.h"
#include "frontends/explanations/explanation.h"
#include "frontends/text/read.h"

namespace ponens::explanations {
namespace {

using engine::Pattern;
using engine::Term;
using engine::TermKind;
using engine::TermStore;

engine::Rule read_item(const std::string& text, engine::Program& scratch) {
  const engine::Library library;
  return engine::Reader(scratch, library).read_query(text::read_string("<item>", text));
}

engine::PredicateId find_predicate(const std::string& name, const engine::Literal& item,
                                   const engine::Program& program) {
  if (const auto found = program.find_predicate(name, item.arguments.size())) return *found;
  std::vector<std::string> names;
  for (engine::PredicateId id = 0; id < program.predicates.size(); ++id) {
    const auto is_this = [&](const engine::Rejection& one) { return one.predicate == id; };
    if (absl::c_any_of(program.rejections, is_this)) continue;
    names.push_back(program.name(id));
    if (names.back() != name) continue;
    const engine::Predicate& other = program.predicates[id];
    std::string message =
        fmt::format("in this schema `{}` has {} argument{}, not {}", name, other.arity,
                    other.arity == 1 ? "" : "s", item.arguments.size());
    for (const engine::Rule& rule : program.rules) {
      if (rule.head.predicate != id) continue;
      message += ", as in " + goal_text({rule.head, rule.variables}, program, *program.terms);
      break;
    }
    throw Error(item.location, message + "; `_` stands for any value");
  }
  const std::optional<std::string> near = near_name(name, names);
  throw Error(item.location, fmt::format("this schema has no predicate `{}`; {}", name,
                                         near ? fmt::format("did you mean `{}`?", *near)
                                              : fmt::format("it has {}", fmt::join(names, ", "))));
}

// Takes terms from one store to another, and notes the names that are new to it.
class Copier {
 public:
  Copier(const TermStore& from, TermStore& to) : from_(from), to_(to), known_(to.size()) {}

  Pattern pattern(const Pattern& whole) {
    if (whole.is_variable()) return whole;
    if (whole.kind == Pattern::Kind::constant) return Pattern::constant(term(whole.value));
    Pattern result{whole.kind, term(whole.value)};
    for (const Pattern& part : whole.arguments) result.arguments.push_back(pattern(part));
    return result;
  }

  std::vector<std::string> hints;

 private:
  Term term(Term whole) {
    if (whole == engine::empty_list || whole == engine::list_functor) return whole;
    const TermKind kind = from_.kind(whole);
    if (kind == TermKind::integer) return to_.integer(from_.value(whole));
    if (kind != TermKind::compound) return name(whole);
    // A list may be too long to recurse along.
    std::vector<Term> parts;
    if (from_.is_pair(whole)) {
      for (; from_.is_pair(whole); whole = from_.arguments(whole)[1]) {
        parts.push_back(term(from_.arguments(whole)[0]));
      }
      return to_.list(parts, term(whole));
    }
    for (const Term part : from_.arguments(whole)) parts.push_back(term(part));
    return to_.compound(term(from_.functor(whole)), parts);
  }

  Term name(Term written) {
    const TermKind kind = from_.kind(written);
    const std::string_view text = from_.text(written);
    const Term copy = kind == TermKind::atom ? to_.atom(text) : to_.string(text);
    if (copy < known_) return copy;
    const std::string absent = short_text(to_, copy) + " is not in the grammar or the input";
    const Term other =
        to_.find_text(kind == TermKind::atom ? TermKind::string : TermKind::atom, text);
    if (other < known_) {
      hints.push_back(fmt::format("{}, but {} is: words take double quotes, and symbols do not",
                                  absent, short_text(to_, other)));
      return copy;
    }
    std::vector<std::string> names;
    for (Term candidate = engine::list_functor + 1; candidate < known_; ++candidate) {
      if (to_.kind(candidate) == kind) names.emplace_back(to_.text(candidate));
    }
    const std::optional<std::string> near = near_name(text, names);
    hints.push_back(near ? absent + "; did you mean " +
                               short_text(to_, to_.find_text(kind, *near)) + "?"
                         : absent);
    return copy;
  }

  const TermStore& from_;
  TermStore& to_;
  Term known_;
};

}  // namespace

void check_item(const std::string& text) {
  engine::Program scratch;
  read_item(text, scratch);
}

Question::Question(const std::string& text, const engine::Program& program, TermStore& terms) {
  engine::Program scratch;
  const engine::Rule read = read_item(text, scratch);
  goal = {read.head, read.variables};
  goal.literal.predicate = find_predicate(scratch.name(read.head.predicate), read.head, program);
  for (const engine::Variable& variable : goal.variables) {
    Term meant = terms.find_text(TermKind::atom, variable.name);
    // I is a word, but more likely a position.
    if (meant == engine::no_term && variable.name.size() > 1) {
      meant = terms.find_text(TermKind::string, variable.name);
    }
    if (meant == engine::no_term || variable.wildcard) continue;
    variable_hints.push_back(fmt::format(
        "{} is a variable here, and matches anything; for the {}, write {}", variable.name,
        terms.kind(meant) == TermKind::atom ? "symbol" : "word", short_text(terms, meant)));
  }
  Copier copier(*scratch.terms, terms);
  for (Pattern& argument : goal.literal.arguments) argument = copier.pattern(argument);
  name_hints = std::move(copier.hints);
}

}  // namespace ponens::explanations
