#include "frontends/cli/manual_page.h"

#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "frontends/cli/help.h"

namespace ponens::cli {
namespace {

constexpr const char* opening = R"(.SH NAME
ponens \- weighted deductive parsing
.SH SYNOPSIS
.B ponens
.I COMMAND
.RI [ OPTION ...]
.RI [ ARGUMENT ...]
.br
.B ponens
.RI [ COMMAND ]
.B \-\-help
.br
.B ponens \-\-version
.SH DESCRIPTION
.B ponens
runs a parsing algorithm, written as inference rules in a text file called a
.IR schema ,
on any grammar and in any semiring.
A grammar's extension names its format.
Results go to standard output, and warnings and errors to standard error.
.SH COMMANDS
)";

constexpr const char* closing = R"(.SH EXIT STATUS
.TP
.B 0
An answer, "no parse" included
.TP
.B 1
Bad input, a limit, or a failed write
.TP
.B 2
Bad usage
.SH ENVIRONMENT
.TP
.B COLUMNS
The width that output may take
.SH SEE ALSO
The full manual and the files of the examples are installed in
.IR share/doc/ponens ,
beside the folder of this page.
Start at
.IR README.md .
)";

std::string escaped(const std::string& text) {
  return absl::StrReplaceAll(text, {{"\\", "\\e"},
                                    {"-", "\\-"},
                                    {"'", "\\(aq"},
                                    {"`", "\\(ga"},
                                    {"^", "\\(ha"},
                                    {"~", "\\(ti"}});
}

std::string line(const std::string& text) {
  return (text.starts_with('.') ? "\\&" : "") + escaped(text) + '\n';
}
std::string bold(const std::string& text) { return "\\fB" + escaped(text) + "\\fR"; }
std::string italic(const std::string& text) { return "\\fI" + escaped(text) + "\\fR"; }

std::string usage(const Description& command) {
  std::string text = bold("ponens " + command.name);
  for (const Argument& argument : command.arguments) {
    if (argument.is_option()) continue;
    const std::string name = italic(argument.name) + (argument.is_repeated() ? "..." : "");
    text += argument.required ? ' ' + name : " [" + name + ']';
  }
  return text;
}

std::string entry(const Argument& argument) {
  std::string head = italic(argument.name);
  if (argument.is_option()) {
    head = bold(absl::StrReplaceAll(argument.name, {{",", ", "}}));
    if (!argument.is_switch()) {
      head += ' ' + italic(argument.placeholder.empty() ? "VALUE" : argument.placeholder);
    }
  }
  std::string text = ".TP\n" + head + '\n' + line(help_with_default(argument));
  if (argument.choices.empty()) return text;
  return text + ".br\n" + line("One of: " + absl::StrJoin(argument.choices, ", "));
}

}  // namespace

std::string manual_page(std::span<const Description> commands) {
  std::string page = R"(.TH PONENS 1 "" ")" + version() + "\" \"User Commands\"\n.nh\n.ad l\n";
  page += opening;
  for (const Description& command : commands) {
    page += ".SS \"" + usage(command) + "\"\n" + line(command.summary + '.');
    for (const bool options : {false, true}) {
      for (const Argument& argument : command.arguments) {
        if (argument.is_option() == options) page += entry(argument);
      }
    }
    page += ".PP\n.EX\n";
    for (const std::string& example : command.examples) page += line(example);
    page += ".EE\n";
  }
  return page + closing;
}

}  // namespace ponens::cli
