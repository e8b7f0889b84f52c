#include <vector>

#include "cli/command.h"

namespace twinparse::cli {

// The built-in languages.

// Users' own grammars.

std::span<const CommandInfo* const> all_commands() {
  // clang-format off
  static const std::vector<const CommandInfo*> commands{
      // The built-in languages.

      // Users' own grammars.
  };
  // clang-format on
  return commands;
}

}  // namespace twinparse::cli
