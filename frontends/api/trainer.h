// Fits a grammar's weights to a corpus by expectation maximization.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "frontends/api/ponens.h"

namespace ponens {

class Trainer {
 public:
  struct Iteration {
    // Under the weights that it started from, and of the inputs that have a parse.
    double log_likelihood = 0;
    std::vector<std::size_t> rejected;  // The others, by their place in the corpus.
  };

  // An unweighted grammar starts with equal weights for each left side. Of the settings, the
  // engine, the agenda and the limit count. `unknown` stands in for words that the grammar lacks.
  explicit Trainer(const Grammar& grammar, std::optional<Schema> schema = {},
                   Settings settings = {}, std::optional<std::string> unknown = {});

  // Parses the corpus on TBB's threads, any of which calls `parsed` after each input, and then
  // replaces the weights.
  Iteration iterate(std::span<const Input> corpus, const std::function<void()>& parsed = {});

  [[nodiscard]] const Grammar& grammar() const { return grammar_; }

 private:
  Grammar grammar_;
  std::optional<Schema> schema_;
  Settings settings_;
  std::optional<std::string> unknown_;
};

}  // namespace ponens
