#include "frontends/cli/repl/line_editor.h"

#include <histedit.h>
#include <langinfo.h>
#include <unistd.h>

#include <cerrno>
#include <clocale>
#include <csignal>
#include <cstdio>

#include "frontends/text/read.h"

namespace ponens::cli {
namespace {

constexpr int remembered_lines = 1000;

const char* prompt(EditLine* /*editor*/) { return "ponens> "; }

// While it lives, Ctrl-C interrupts a read, and does not end the program.
class Interruptible {
 public:
  Interruptible() {
    struct sigaction action{};
    action.sa_handler = [](int) {};
    sigaction(SIGINT, &action, &before_);
  }
  Interruptible(const Interruptible&) = delete;
  Interruptible& operator=(const Interruptible&) = delete;
  ~Interruptible() { sigaction(SIGINT, &before_, nullptr); }

 private:
  struct sigaction before_{};
};

}  // namespace

// Either the pipe, or the other two.
struct LineEditor::State {
  std::optional<text::LineReader> pipe;
  std::unique_ptr<History, void (*)(History*)> lines{nullptr, history_end};
  std::unique_ptr<EditLine, void (*)(EditLine*)> editor{nullptr, el_end};
};

LineEditor::LineEditor() : state_(std::make_unique<State>()) {
  if (isatty(STDIN_FILENO) == 0) {
    state_->pipe.emplace("-");
    return;
  }
  // In the C locale, libedit drops all that is not ASCII.
  std::setlocale(LC_CTYPE, "");
  for (const char* locale : {"C.UTF-8", "en_US.UTF-8"}) {  // A Mac may have only the second.
    if (std::string_view(nl_langinfo(CODESET)) != "UTF-8") std::setlocale(LC_CTYPE, locale);
  }
  state_->lines.reset(history_init());
  HistEvent event{};
  history(state_->lines.get(), &event, H_SETSIZE, remembered_lines);
  history(state_->lines.get(), &event, H_SETUNIQUE, 1);
  state_->editor.reset(el_init("ponens", stdin, stderr, stderr));
  EditLine* editor = state_->editor.get();
  el_set(editor, EL_EDITOR, "emacs");
  el_set(editor, EL_PROMPT, prompt);
  el_set(editor, EL_SIGNAL, 1);
  el_set(editor, EL_HIST, history, state_->lines.get());
  el_source(editor, nullptr);
}

LineEditor::~LineEditor() = default;

bool LineEditor::is_interactive() const { return !state_->pipe; }

std::optional<std::string> LineEditor::next() {
  if (state_->pipe) {
    const auto line = state_->pipe->next();
    return line ? std::optional(line->text) : std::nullopt;
  }
  const Interruptible interruptible;
  int length = 0;
  const char* typed = el_gets(state_->editor.get(), &length);
  if (typed == nullptr) {
    const bool is_interrupted = length < 0 && errno == EINTR;
    std::fputc('\n', stderr);
    return is_interrupted ? std::optional<std::string>("") : std::nullopt;
  }
  std::string line = typed;
  if (line.ends_with('\n')) line.pop_back();
  HistEvent event{};
  if (!line.empty()) history(state_->lines.get(), &event, H_ENTER, line.c_str());
  return text::normalize(line);
}

}  // namespace ponens::cli
