#pragma once

// The frame that every command runs in. A *command*, such as `parse` or `grammar check`, declares
// its *options*, which bind words of the command line to its members, and then runs. It writes to a
// *console*, which keeps results apart from diagnostics and turns a thrown failure into a message.
// It ends with an *exit status*: 0 done, 1 no, 2 could not try, 3 a limit.

#include <memory>
#include <span>
#include <string_view>

#include "cli/frame/console.h"
#include "cli/frame/options.h"

namespace twinparse::cli {

/// One run of a command: its options are bound to its members, and then it runs.
class Command {
 public:
  virtual ~Command() = default;
  virtual void declare(OptionList& options) = 0;

  /// What this throws is reported as `Console::attempt` does.
  virtual ExitStatus run(Console& console) = 0;
};

/// Each command's file defines one as `extern const CommandInfo NAME_command`, and commands.cpp
/// lists it. Only the command that is called is ever made, which keeps start-up short.
struct CommandInfo {
  std::string_view name;  ///< "parse", or two words as in "grammar check".
  std::string_view summary;
  std::string_view examples;  ///< Whole command lines, each with its line end.
  std::unique_ptr<Command> (*make)();
};

template <class Concrete>
std::unique_ptr<Command> make_command() {
  return std::make_unique<Concrete>();
}

/// In the order of the help.
std::span<const CommandInfo* const> all_commands();

}  // namespace twinparse::cli
