#include "frontends/cli/process/failure.h"

#include <new>

#include "engine/base/allowance.h"
#include "fmt/format.h"

namespace ponens::cli {

InputError::InputError(const std::string& place, const std::exception& cause)
    : std::runtime_error(place + ": " + explain(cause)) {}

Unanswered::Unanswered(std::size_t given_up, std::size_t inputs)
    : std::runtime_error(
          fmt::format("gave up on {} of {} input{}", given_up, inputs, inputs == 1 ? "" : "s")) {}

std::string explain(const std::exception& failure) {
  if (dynamic_cast<const Error*>(&failure) != nullptr ||
      dynamic_cast<const InputError*>(&failure) != nullptr) {
    return failure.what();
  }
  if (dynamic_cast<const std::bad_alloc*>(&failure) != nullptr) return OutOfMemory().what();
  return std::string("error: ") + failure.what();
}

}  // namespace ponens::cli
