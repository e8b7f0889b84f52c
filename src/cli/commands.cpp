#include <vector>

#include "cli/command.h"

namespace twinparse::cli {

// The built-in languages.

// Users' own grammars.
extern const CommandInfo grammar_parse_command;
extern const CommandInfo grammar_ambiguity_command;
extern const CommandInfo grammar_equivalent_command;
extern const CommandInfo grammar_sentences_command;

std::span<const CommandInfo* const> all_commands() {
  // clang-format off
  static const std::vector<const CommandInfo*> commands{
      // The built-in languages.

      // Users' own grammars.
      &grammar_parse_command,
      &grammar_ambiguity_command,
      &grammar_equivalent_command,
      &grammar_sentences_command,
  };
  // clang-format on
  return commands;
}

}  // namespace twinparse::cli
