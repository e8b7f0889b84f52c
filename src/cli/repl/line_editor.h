#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "cli/repl/completion.h"

struct editline;
struct history;

namespace twinparse::cli {

/// Reads lines from the terminal with libedit, and draws on standard error.
class LineEditor {
 public:
  /// Gets the line up to the cursor when Tab is pressed.
  using Completer = std::function<Completion(std::string_view line)>;

  explicit LineEditor(Completer completer);
  LineEditor(const LineEditor&) = delete;
  LineEditor& operator=(const LineEditor&) = delete;

  /// Without its line end. None after Ctrl-D, or when a signal interrupts the typing.
  std::optional<std::string> read(std::string prompt);

  /// Adds a line to the history.
  void remember(const std::string& line);

 private:
  static LineEditor& owner_of(editline* editor);
  static char* on_prompt(editline* editor);
  static unsigned char on_tab(editline* editor, int key);

  unsigned char complete();

  Completer completer_;
  std::string prompt_;
  std::unique_ptr<struct history, void (*)(struct history*)> history_;
  std::unique_ptr<editline, void (*)(editline*)> editor_;
};

}  // namespace twinparse::cli
