#include "frontends/cli/completion_scripts.h"

#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"
#include "fmt/format.h"
#include "frontends/api/ponens.h"

namespace ponens::cli {
namespace {

// What to offer as an argument's value.
struct Offer {
  explicit Offer(const Argument& argument) : words(absl::StrJoin(argument.choices, " ")) {
    if (!words.empty()) return;
    const std::string& value = argument.is_option() ? argument.placeholder : argument.name;
    files = !argument.is_option() || value.ends_with("FILE");
    if (value == "SCHEMA" || value.starts_with("NAME")) {
      words = absl::StrJoin(Schema::builtin_names(), " ");
    }
  }

  std::string words;
  bool files = false;
};

std::vector<std::string> names_of(const Argument& option) {
  return absl::StrSplit(option.name, ',');
}

// It follows a function _ponens_offer COMMAND KEY, whose key is an option with a value, the number
// of an argument, or - for the options themselves.
constexpr const char* bash_walk = R"script(
_ponens() {
  local current=${COMP_WORDS[COMP_CWORD]} command='' option='' place=1 index word words files
  for ((index = 1; index < COMP_CWORD; index++)); do
    word=${COMP_WORDS[index]}
    if [[ ! $command ]]; then
      command=$word
    elif [[ $option ]]; then
      [[ $word == = ]] || option=''
    elif [[ $word == -?* ]]; then
      if _ponens_offer "$command" "$word"; then option=$word; fi
    else
      place=$((place + 1))
    fi
  done
  if [[ $option && $current == = ]]; then current=''; fi
  if [[ ! $option && $current == -* ]]; then option=-; fi
  words='' files=''
  _ponens_offer "$command" "${option:-$place}"
  COMPREPLY=()
  for word in $words; do
    if [[ $word == "$current"* ]]; then COMPREPLY+=("$word"); fi
  done
  [[ $files ]] || return 0
  # The shell knows best how to complete a file, but does so only where there is nothing else.
  if ((${#COMPREPLY[@]} == 0)); then
    compopt -o default 2>/dev/null
  else
    compopt -o filenames 2>/dev/null
    while IFS= read -r word; do COMPREPLY+=("$word"); done < <(compgen -f -- "$current")
  fi
  return 0
}
# Before Bash 4, as on a Mac, there is no compopt, so files are offered wherever nothing else is.
if type compopt >/dev/null 2>&1; then
  complete -F _ponens ponens
else
  complete -o default -o filenames -F _ponens ponens
fi
)script";

std::string bash_case(const std::string& pattern, const std::string& words, bool files = false) {
  return fmt::format("    {}) words='{}' files={} ;;\n", pattern, words, files ? "yes" : "''");
}

std::string bash_cases(const Description& command) {
  std::string cases;
  std::string options = "--help";
  std::size_t place = 0;
  for (const Argument& argument : command.arguments) {
    std::vector<std::string> keys{argument.is_repeated() ? "[0-9]*" : std::to_string(place + 1)};
    if (argument.is_option()) {
      keys = names_of(argument);
      options += ' ' + absl::StrJoin(keys, " ");
    } else {
      ++place;
    }
    if (argument.is_switch()) continue;
    for (std::string& key : keys) key.insert(0, command.name + ':');
    const Offer offer(argument);
    cases += bash_case(absl::StrJoin(keys, " | "), offer.words, offer.files);
  }
  return cases + bash_case(command.name + ":-", options);
}

std::string shell_word(const std::string& text) {
  return '\'' + absl::StrReplaceAll(text, {{"'", "'\\''"}}) + '\'';
}

std::string zsh_text(const std::string& text) {
  return absl::StrReplaceAll(text, {{"\\", "\\\\"}, {"[", "\\["}, {"]", "\\]"}, {":", "\\:"}});
}

std::string zsh_action(const Offer& offer) {
  if (offer.words.empty()) return offer.files ? "_files" : " ";
  if (!offer.files) return '(' + offer.words + ')';
  return "{compadd " + offer.words + "; _files}";
}

// The arguments of zsh's _arguments.
std::vector<std::string> zsh_specifications(const Description& command) {
  std::vector<std::string> all{"--help[Print the help]"};
  for (const Argument& argument : command.arguments) {
    const std::string repeat = argument.is_repeated() ? "*" : "";
    const std::string action = zsh_action(Offer(argument));
    if (!argument.is_option()) {
      all.push_back(fmt::format("{}:{}:{}", repeat, zsh_text(argument.help), action));
      continue;
    }
    const std::string value = argument.is_switch() ? "" : ":value:" + action;
    for (const std::string& name : names_of(argument)) {
      const bool takes_equals = !argument.is_switch() && name.starts_with("--");
      all.push_back(fmt::format("{}{}{}[{}]{}", repeat, name, takes_equals ? "=" : "",
                                zsh_text(argument.help), value));
    }
  }
  return all;
}

}  // namespace

std::string bash_completion(std::span<const Description> commands) {
  std::string cases;
  std::vector<std::string> names;
  for (const Description& command : commands) {
    cases += bash_cases(command);
    names.push_back(command.name);
  }
  return "# Completion of ponens for bash.\n_ponens_offer() {\n  case $1:$2 in\n" +
         bash_case(":1", absl::StrJoin(names, " ")) + bash_case(":-", "--help --version") + cases +
         "    *) return 1 ;;\n  esac\n}\n" + bash_walk;
}

std::string zsh_completion(std::span<const Description> commands) {
  std::string summaries;
  std::string cases;
  for (const Description& command : commands) {
    summaries += "\n    " + shell_word(command.name + ':' + command.summary);
    cases += "    " + command.name + ") _arguments";
    for (const std::string& one : zsh_specifications(command))
      cases += " \\\n      " + shell_word(one);
    cases += " ;;\n";
  }
  return fmt::format(R"script(#compdef ponens
_ponens() {{
  local -a summaries=({})
  if ((CURRENT == 2)); then
    if [[ $PREFIX == -* ]]; then compadd -- --help --version; else _describe command summaries; fi
    return
  fi
  shift words
  ((CURRENT--))
  case $words[1] in
{}  esac
}}
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then _ponens "$@"; else compdef _ponens ponens; fi
)script",
                     summaries, cases);
}

}  // namespace ponens::cli
