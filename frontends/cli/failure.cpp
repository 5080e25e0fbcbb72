#include "frontends/cli/failure.h"

#include <new>

#include "engine/base/error.h"

namespace ponens::cli {

InputError::InputError(const std::string& place, const std::exception& cause)
    : std::runtime_error(place + ": " + explain(cause)) {}

std::string explain(const std::exception& failure) {
  if (dynamic_cast<const Error*>(&failure) != nullptr ||
      dynamic_cast<const InputError*>(&failure) != nullptr) {
    return failure.what();
  }
  if (dynamic_cast<const std::bad_alloc*>(&failure) != nullptr) {
    return "error: out of memory; try fewer --threads, a lower --max-items or a shorter input";
  }
  return std::string("error: ") + failure.what();
}

}  // namespace ponens::cli
