// Short ways to run a schema through the public API, and to compare what comes back.
#pragma once

#include <ostream>
#include <string>
#include <vector>

#include "doctest/doctest.h"
#include "fmt/format.h"
#include "frontends/api/ponens.h"
#include "tests/frontends/text/support.h"

namespace ponens::tests {

using text::error_of;
using text::TemporaryFile;
using Words = std::vector<std::string>;

// Equals any text that has this part.
class Contains {
 public:
  explicit Contains(std::string part) : part_(std::move(part)) {}

  friend bool operator==(const std::string& text, const Contains& wanted) {
    return text.find(wanted.part_) != std::string::npos;
  }
  friend std::ostream& operator<<(std::ostream& out, const Contains& wanted) {
    return out << "..." << wanted.part_ << "...";
  }

 private:
  std::string part_;
};

// The first-in agenda, the last-in agenda and the tables. Then the best-first agenda, if `light`
// says that no weight is above one and the semiring allows it.
std::vector<Settings> every_engine(const std::string& semiring, bool light = false);
std::string describe(const Settings& settings);

Words split(const std::string& sentence);
Grammar cfg(const std::string& text);
Result parse(const Grammar& grammar, const std::string& schema_name, const std::string& sentence,
             const Settings& settings = {});
// The best tree in brackets, or "no tree".
std::string tree_of(const Result& result);

Query run(const std::string& schema, const std::string& pattern = "goal",
          const Settings& settings = {});
// The items that hold, as "p(a); p(b)".
std::string items(const std::string& schema, const std::string& pattern,
                  const Settings& settings = {});
// The same with their weights, as "p(a) = 0.5; p(b) = 1".
std::string weights(const Query& query);
std::string weights(const std::string& schema, const std::string& pattern,
                    const Settings& settings = {});
// The first line of the error that running the schema gives.
std::string refusal(const std::string& schema, const Settings& settings = {});

// Whether two logarithms, which may be infinite, are those of one weight up to rounding.
bool same_log(double left, double right);

}  // namespace ponens::tests
