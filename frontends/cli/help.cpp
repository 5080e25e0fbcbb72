#include "frontends/cli/help.h"

#include "absl/strings/str_join.h"

namespace ponens::cli {
namespace {

constexpr std::size_t help_width = 100;
constexpr std::size_t names_width = 28;

// A name, and its help in a column of its own.
std::string help_line(const std::string& name, std::string_view help) {
  constexpr std::size_t width = help_width - names_width;
  const std::string margin(names_width, ' ');
  std::string text = "  " + name;
  text += text.size() < names_width ? margin.substr(text.size()) : '\n' + margin;
  while (help.size() > width) {
    const std::size_t space = help.rfind(' ', width);
    text.append(help.substr(0, space)).append('\n' + margin);
    help.remove_prefix(space + 1);
  }
  return text.append(help) + '\n';
}

std::string help_line(const Argument& argument) {
  std::string name = argument.name;
  std::string help = help_with_default(argument);
  const std::string value = argument.placeholder + absl::StrJoin(argument.choices, "|");
  if (names_width + value.size() > help_width) {
    help += ": " + absl::StrJoin(argument.choices, ", ");
  } else if (!value.empty()) {
    name += ' ' + value;
  }
  return help_line(argument.is_repeated() ? name + " ..." : name, help);
}

std::string options_heading() { return "\nOptions:\n" + help_line("-h,--help", "Print this help"); }

}  // namespace

std::string version() { return "ponens " PONENS_VERSION; }

std::string help_with_default(const Argument& argument) {
  std::string value;
  if (const auto* text = std::get_if<std::string*>(&argument.target)) value = **text;
  const auto* number = std::get_if<std::size_t*>(&argument.target);
  if (number != nullptr && **number > 0) value = std::to_string(**number);
  return value.empty() ? argument.help : argument.help + " (default: " + value + ")";
}

std::string program_help(std::span<const Description> commands) {
  std::string text =
      "Weighted deductive parsing: runs a parsing schema on a grammar.\n"
      "Usage: ponens [OPTIONS] [COMMAND]\n" +
      options_heading() + help_line("--version", "Print the version") + "\nCommands:\n";
  for (const Description& command : commands) text += help_line(command.name, command.summary);
  text += "\nExamples:\n";
  for (const Description& command : commands) text += "  " + command.examples.front() + '\n';
  return text + "\n`ponens COMMAND --help` lists the options of a command.\n";
}

std::string command_help(const Description& command) {
  std::string usage = "Usage: ponens " + command.name + " [OPTIONS]";
  std::string by_position;
  std::string options = options_heading();
  for (const Argument& argument : command.arguments) {
    (argument.is_option() ? options : by_position) += help_line(argument);
    if (argument.is_option()) continue;
    const std::string name = argument.name + (argument.is_repeated() ? "..." : "");
    usage += argument.required ? ' ' + name : " [" + name + ']';
  }
  return command.summary + '\n' + usage + '\n' +
         (by_position.empty() ? "" : "\nArguments:\n" + by_position) + options + "\nExamples:\n  " +
         absl::StrJoin(command.examples, "\n  ") + '\n';
}

}  // namespace ponens::cli
