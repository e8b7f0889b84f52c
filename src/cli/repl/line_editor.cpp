#include "cli/repl/line_editor.h"

#include <histedit.h>
#include <langinfo.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <clocale>
#include <cstdio>
#include <new>

namespace twinparse::cli {
namespace {

constexpr int history_size = 1000;

// libedit drops what the locale cannot decode, which would turn 2×3 into 23.
EditLine* start_editor() {
  std::setlocale(LC_CTYPE, "");
  if (std::string_view(nl_langinfo(CODESET)) != "UTF-8") std::setlocale(LC_CTYPE, "C.UTF-8");
  return el_init("twinparse", stdin, stderr, stderr);
}

bool more_input_waits() {
  int bytes = 0;
  return ioctl(STDIN_FILENO, FIONREAD, &bytes) == 0 && bytes > 0;
}

}  // namespace

LineEditor::LineEditor(Completer completer)
    : completer_(std::move(completer)),
      history_(history_init(), history_end),
      editor_(start_editor(), el_end) {
  if (!history_ || !editor_) throw std::bad_alloc();
  HistEvent event;
  history(history_.get(), &event, H_SETSIZE, history_size);
  history(history_.get(), &event, H_SETUNIQUE, 1);

  EditLine* const editor = editor_.get();
  el_set(editor, EL_CLIENTDATA, this);
  el_set(editor, EL_EDITOR, "emacs");
  el_set(editor, EL_SIGNAL, 1);
  el_set(editor, EL_PROMPT, on_prompt);
  el_set(editor, EL_HIST, history, history_.get());
  el_set(editor, EL_ADDFN, "complete", "Offer the tokens that may come next", on_tab);
  el_set(editor, EL_BIND, "^I", "complete", nullptr);
  el_set(editor, EL_BIND, "^R", "em-inc-search-prev", nullptr);
  el_set(editor, EL_BIND, "^W", "ed-delete-prev-word", nullptr);
  el_set(editor, EL_BIND, "\033[3~", "ed-delete-next-char", nullptr);
  el_source(editor, nullptr);  // The user's ~/.editrc.
}

std::optional<std::string> LineEditor::read(std::string prompt) {
  prompt_ = std::move(prompt);
  int length = 0;
  const char* const text = el_gets(editor_.get(), &length);
  if (text == nullptr || length <= 0) {
    std::fputc('\n', stderr);
    return std::nullopt;
  }
  std::string line = text;
  if (line.ends_with('\n')) line.pop_back();
  return line;
}

void LineEditor::remember(const std::string& line) {
  HistEvent event;
  if (!line.empty()) history(history_.get(), &event, H_ENTER, line.c_str());
}

LineEditor& LineEditor::owner_of(EditLine* editor) {
  void* owner = nullptr;
  el_get(editor, EL_CLIENTDATA, &owner);
  return *static_cast<LineEditor*>(owner);
}

char* LineEditor::on_prompt(EditLine* editor) { return owner_of(editor).prompt_.data(); }

unsigned char LineEditor::on_tab(EditLine* editor, int /*key*/) {
  return owner_of(editor).complete();
}

unsigned char LineEditor::complete() {
  EditLine* const editor = editor_.get();
  // A tab in pasted text is a blank, not a question.
  if (more_input_waits()) return el_insertstr(editor, " ") == 0 ? CC_REFRESH : CC_ERROR;

  const LineInfo* const line = el_line(editor);
  const Completion completion = completer_({line->buffer, line->cursor});
  if (!completion.text.empty()) {
    el_deletestr(editor, static_cast<int>(completion.replaced));
    el_insertstr(editor, completion.text.c_str());
    return CC_REFRESH;
  }
  if (completion.choices.empty()) return CC_ERROR;
  std::string list;
  for (const std::string& choice : completion.choices) list += "  " + choice;
  std::fprintf(stderr, "\n%s\n", list.c_str());
  return CC_REDISPLAY;
}

}  // namespace twinparse::cli
