// How surprising each word of a sentence is after those before it (Hale 2001).
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "frontends/parsing/input_deducer.h"

namespace ponens::parsing {

// Any number of threads may use it at once.
class Surprisal {
 public:
  // The grammar must outlive it. Throws if the grammar's weights give no probabilities.
  Surprisal(const LoadedGrammar& grammar, const Settings& settings,
            const std::optional<std::string>& unknown);

  // In bits. Infinite for the first word that cannot follow, and for those after it.
  [[nodiscard]] std::vector<double> of(const Input& sentence) const;

 private:
  // The logarithm of the weight of each prefix, from the empty one on.
  [[nodiscard]] std::vector<double> prefix_logs(const Input& sentence) const;

  InputDeducer deducer_;
};

}  // namespace ponens::parsing
