#include "frontends/cli/suggestion.h"

#include "engine/base/near_name.h"

namespace ponens::cli {

std::string suggestion(std::string_view name, std::span<const std::string> known) {
  if (const auto near = near_name(name, known)) return "did you mean " + *near + "?";
  std::string text;
  for (const std::string& choice : known) {
    text.append(text.empty() ? "choose from " : ", ").append(choice);
  }
  return text;
}

}  // namespace ponens::cli
