#include "engine/base/error.h"

#include <utility>

namespace ponens {
namespace {

std::string place(const Location& location) {
  return location.source ? location.text() + ": " : "";
}

}  // namespace

Error::Error(Location location, const std::string& message)
    : std::runtime_error(place(location) + "error: " + message +
                         (location.source ? "\n" + location.excerpt() : "")),
      location_(std::move(location)),
      message_(message) {}

std::string warning(const Location& location, const std::string& message) {
  return place(location) + "warning: " + message;
}

}  // namespace ponens
