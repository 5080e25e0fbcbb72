#include "frontends/api/internal/snapshot.h"

#include <type_traits>

#include "frontends/api/internal/grammar_contents.h"
#include "frontends/grammar/insertion.h"

namespace ponens {
namespace snapshot {
namespace {

using namespace grammar;
using semirings::Number;

// Hands all fields of a structure to `each`. A field that is missing here is a compile error.
template <class Whole, class Each>
void for_fields(Whole& whole, Each each) {
  using Type = std::remove_const_t<Whole>;
  constexpr auto among = []<class... Types>() { return (std::is_same_v<Type, Types> || ...); };
  if constexpr (requires { whole.second; } || std::is_same_v<Type, Link>) {
    auto& [a, b] = whole;
    each(a, b);
  } else if constexpr (among.template operator()<Symbol, InsertionGrammar, FactGrammar::Fact>()) {
    auto& [a, b, c] = whole;
    each(a, b, c);
  } else if constexpr (among.template
                       operator()<RuleSet, PairNode, AdjoiningSite, InsertionRule, Value>()) {
    auto& [a, b, c, d] = whole;
    each(a, b, c, d);
  } else if constexpr (among.template
                       operator()<grammar::Rule, FactGrammar, parsing::LoadedGrammar>()) {
    auto& [a, b, c, d, e] = whole;
    each(a, b, c, d, e);
  } else if constexpr (std::is_same_v<Type, SynchronousGrammar>) {
    auto& [a, b, c, d, e, f] = whole;
    each(a, b, c, d, e, f);
  } else {
    static_assert(std::is_same_v<Type, PairRule>);
    auto& [a, b, c, d, e, f, g, h] = whole;
    each(a, b, c, d, e, f, g, h);
  }
}

template <class Type>
concept Integer = std::is_integral_v<Type> || std::is_enum_v<Type>;

class Writer {
 public:
  std::string bytes;

  // Seven bits a byte, from the lowest. The eighth says that more follow.
  template <Integer Type>
  void write(const Type& value) {
    auto rest = static_cast<std::uint64_t>(value);
    for (; rest >= 128; rest /= 128) bytes += static_cast<char>(128 + rest % 128);
    bytes += static_cast<char>(rest);
  }
  void write(std::string_view text) {
    write(text.size());
    bytes += text;
  }
  void write(const std::string& text) { write(std::string_view(text)); }
  void write(const Number& number) { write(number.text()); }
  void write(const Location& location) {
    write(location.source);
    write(location.offset);
  }
  // Its number, and the first time its name and text.
  void write(const SourcePointer& source) {
    const auto known = std::ranges::find(sources_, source);
    write(known - sources_.begin());
    if (known != sources_.end()) return;
    sources_.push_back(source);
    write(source->name());
    write(source->text());
  }
  template <class Element>
  void write(const std::vector<Element>& elements) {
    write(elements.size());
    for (const Element& element : elements) write(element);
  }
  template <class Element>
  void write(const std::array<Element, 2>& elements) {
    for (const Element& element : elements) write(element);
  }
  template <class Element>
  void write(const std::optional<Element>& element) {
    write(element.has_value());
    if (element) write(*element);
  }
  void write(const std::shared_ptr<const InsertionGrammar>& classical) {
    write(classical != nullptr);
    if (classical) write(*classical);
  }
  template <class Structure>
  void write(const Structure& structure) {
    for_fields(structure, [this](const auto&... fields) { (this->write(fields), ...); });
  }

 private:
  std::vector<SourcePointer> sources_{nullptr};
};

// A value to read into.
template <class Type>
Type blank() {
  if constexpr (std::is_same_v<Type, Number>) {
    return Number::of({});
  } else if constexpr (std::is_same_v<Type, AdjoiningSite>) {
    return {.probability = blank<Number>()};
  } else {
    return {};
  }
}

class Reader {
 public:
  explicit Reader(std::string_view bytes) : rest_(bytes) {}

  template <class Type>
  Type next() {
    Type value = blank<Type>();
    read(value);
    return value;
  }

  template <Integer Type>
  void read(Type& value) {
    std::uint64_t sum = 0;
    for (std::uint64_t unit = 1;; unit *= 128) {
      const auto byte = static_cast<unsigned char>(take(1)[0]);
      sum += unit * (byte % 128);
      if (byte < 128) break;
    }
    value = static_cast<Type>(sum);
  }
  void read(std::string& text) { text = take(next<std::size_t>()); }
  void read(Number& number) { number = Number::read(next<std::string>()).value(); }
  void read(Location& location) {
    read(location.source);
    read(location.offset);
  }
  void read(SourcePointer& source) {
    const auto number = next<std::size_t>();
    if (number == sources_.size()) {
      auto name = next<std::string>();
      sources_.push_back(std::make_shared<const Source>(std::move(name), next<std::string>()));
    }
    source = sources_.at(number);
  }
  template <class Element>
  void read(std::vector<Element>& elements) {
    for (auto left = next<std::size_t>(); left > 0; --left) elements.push_back(next<Element>());
  }
  template <class Element>
  void read(std::array<Element, 2>& elements) {
    for (Element& element : elements) read(element);
  }
  template <class Element>
  void read(std::optional<Element>& element) {
    element = next<bool>() ? std::optional(next<Element>()) : std::nullopt;
  }
  void read(std::shared_ptr<const InsertionGrammar>& classical) {
    if (next<bool>()) classical = std::make_shared<InsertionGrammar>(next<InsertionGrammar>());
  }
  template <class Structure>
  void read(Structure& structure) {
    for_fields(structure, [this](auto&... fields) { (this->read(fields), ...); });
  }

 private:
  std::string_view take(std::size_t size) {
    if (size > rest_.size()) throw Error("this copy of a grammar is cut short; make it again");
    return std::exchange(rest_, rest_.substr(size)).substr(0, size);
  }

  std::string_view rest_;
  std::vector<SourcePointer> sources_{nullptr};
};

}  // namespace
}  // namespace snapshot

std::string snapshot_of(const Grammar& grammar) {
  snapshot::Writer writer;
  writer.write(static_cast<const parsing::LoadedGrammar&>(grammar.contents()));
  writer.write(grammar.contents().preface);
  return std::move(writer.bytes);
}

Grammar from_snapshot(std::string_view bytes) {
  snapshot::Reader reader(bytes);
  Grammar::Contents contents{grammar::RuleSet()};
  reader.read(static_cast<parsing::LoadedGrammar&>(contents));
  reader.read(contents.preface);
  return Grammar::Contents::as_is(std::move(contents));
}

}  // namespace ponens
