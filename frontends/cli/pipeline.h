// Answers the sentences of a file in parallel, and prints each answer as soon as all before it are
// printed. One thread reads, TBB's workers compute, and the caller prints.
//
// tbb::parallel_pipeline would do all three on its workers. But a stage that waits for input cannot
// be cancelled, so an error could not end the program while its input stayed open.
#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

#include "engine/base/error.h"
#include "frontends/cli/console.h"

namespace ponens::cli {

struct Sentence {
  std::size_t line = 0;
  std::vector<std::string> words;
};

struct Answer {
  std::string text;
  Warnings warnings;
};

// Called from many threads. After a failure some calls may go on until the process ends, so what it
// refers to must last that long.
using Answerer = std::function<Answer(const Sentence&)>;

// `path` is "-" for standard input. Blank lines are skipped. Warnings, and the first failure as an
// InputError, come in their turn and name the sentence's place.
void answer_sentences(const std::string& path, std::size_t threads, const Answerer& answerer,
                      Console& console);

}  // namespace ponens::cli
