#include "frontends/cli/command_line.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>
#include <utility>

#include "frontends/cli/help.h"
#include "frontends/cli/options/suggestion.h"
#include "frontends/cli/process/failure.h"

namespace ponens::cli {
namespace {

std::size_t positive_number(const std::string& name, const std::string& text) {
  const std::size_t number = whole_number(text).value_or(0);
  if (number > 0) return number;
  throw UsageError(name + " takes a whole number of at least 1, not '" + text + "'");
}

void store(const Argument& argument, const std::vector<std::string>& values) {
  const std::string& value = values.back();
  if (!argument.choices.empty() && std::ranges::count(argument.choices, value) == 0) {
    throw UsageError(argument.name + " does not take '" + value + "'; " +
                     suggestion(value, argument.choices));
  }
  if (const auto* number = std::get_if<std::size_t*>(&argument.target)) {
    **number = positive_number(argument.name, value);
  } else if (const auto* bound = std::get_if<std::optional<std::size_t>*>(&argument.target)) {
    **bound = positive_number(argument.name, value);
  } else if (const auto* text = std::get_if<std::string*>(&argument.target)) {
    **text = value;
  } else if (const auto* optional = std::get_if<std::optional<std::string>*>(&argument.target)) {
    **optional = value;
  } else if (const auto* read = std::get_if<Argument::Reader>(&argument.target)) {
    for (const std::string& each : values) (*read)(each);
  } else {
    *std::get<std::vector<std::string>*>(argument.target) = values;
  }
}

void add_argument(const Argument& argument, CLI::App& command) {
  if (const auto* flag = std::get_if<bool*>(&argument.target)) {
    command.add_flag_callback(argument.name, [target = *flag] { *target = true; });
    return;
  }
  const CLI::callback_t callback = [argument](const CLI::results_t& values) {
    store(argument, values);
    return true;
  };
  CLI::Option* option = command.add_option(argument.name, callback)->required(argument.required);
  if (argument.is_repeated()) {
    option->expected(1, -1)->allow_extra_args(!argument.is_option())->take_all();
  } else if (std::holds_alternative<Argument::Reader>(argument.target)) {
    option->take_all();
  } else if (argument.is_option()) {
    option->take_last();
  }
}

void add_command(const Description& description, CLI::App& program) {
  CLI::App* command = program.add_subcommand(description.name);
  for (const Argument& argument : description.arguments) add_argument(argument, *command);
}

// CLI11 would only list the words that are left over.
void refuse_extras(const CLI::App& command) {
  for (const std::string& extra : command.remaining()) {
    if (extra == "--") continue;
    if (extra.size() < 2 || extra.front() != '-') {
      throw UsageError("'" + extra + "' is one argument too many");
    }
    std::vector<std::string> names;
    for (const CLI::Option* option : command.get_options()) {
      if (option->nonpositional()) names.push_back(option->get_name());
    }
    const std::string name = extra.substr(0, extra.find('='));
    throw UsageError("there is no option " + name + "; " + suggestion(name, names));
  }
}

}  // namespace

std::unique_ptr<Command> read_arguments(std::span<const char* const> arguments, Console& console) {
  CLI::App program("", "ponens");
  program.set_version_flag("--version", version());
  program.allow_extras()->require_subcommand(0, 1);

  Catalogue catalogue;
  std::vector<std::string> names;
  for (const Description& description : catalogue.descriptions) {
    add_command(description, program);
    names.push_back(description.name);
  }
  const auto place_of_chosen = [&] {
    return std::ranges::find(names, program.get_subcommands().front()->get_name()) - names.begin();
  };

  try {
    program.parse(static_cast<int>(arguments.size()), arguments.data());
  } catch (const CLI::CallForHelp&) {
    console.print(program.get_subcommands().empty()
                      ? program_help(catalogue.descriptions)
                      : command_help(catalogue.descriptions[place_of_chosen()]));
    return nullptr;
  } catch (const CLI::CallForVersion& version) {
    console.print(std::string(version.what()) + '\n');
    return nullptr;
  } catch (const CLI::ParseError& error) {
    throw UsageError(error.what());
  }

  if (const std::vector<std::string> extras = program.remaining(); !extras.empty()) {
    const std::string& word = extras.front();
    if (word.starts_with('-')) throw UsageError("the command must come before " + word);
    throw UsageError("there is no command '" + word + "'; " + suggestion(word, names));
  }
  if (program.get_subcommands().empty()) {
    throw UsageError("a command is needed; " + suggestion("", names));
  }
  refuse_extras(*program.get_subcommands().front());
  return std::move(catalogue.commands[place_of_chosen()]);
}

}  // namespace ponens::cli
