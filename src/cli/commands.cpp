#include <vector>

#include "cli/frame/command.h"

namespace twinparse::cli {

// The built-in languages.
extern const CommandInfo languages_command;
extern const CommandInfo tokens_command;
extern const CommandInfo parse_command;
extern const CommandInfo compare_command;
extern const CommandInfo check_command;
extern const CommandInfo run_command;
extern const CommandInfo trace_command;
extern const CommandInfo repl_command;

// Users' own grammars.
extern const CommandInfo grammar_check_command;
extern const CommandInfo grammar_tables_command;
extern const CommandInfo grammar_rewrite_command;
extern const CommandInfo grammar_parse_command;
extern const CommandInfo grammar_tokens_command;
extern const CommandInfo grammar_scanner_command;
extern const CommandInfo grammar_ambiguity_command;
extern const CommandInfo grammar_equivalent_command;
extern const CommandInfo grammar_sentences_command;
extern const CommandInfo grammar_diagram_command;
extern const CommandInfo grammar_twin_command;
extern const CommandInfo crosscheck_command;
extern const CommandInfo serve_command;

// The program itself.
extern const CommandInfo describe_command;

std::span<const CommandInfo* const> all_commands() {
  // clang-format off
  static const std::vector<const CommandInfo*> commands{
      // The built-in languages.
      &languages_command,
      &tokens_command,
      &parse_command,
      &compare_command,
      &check_command,
      &run_command,
      &trace_command,
      &repl_command,

      // Users' own grammars.
      &grammar_check_command,
      &grammar_tables_command,
      &grammar_rewrite_command,
      &grammar_parse_command,
      &grammar_tokens_command,
      &grammar_scanner_command,
      &grammar_ambiguity_command,
      &grammar_equivalent_command,
      &grammar_sentences_command,
      &grammar_diagram_command,
      &grammar_twin_command,
      &crosscheck_command,
#ifdef TWINPARSE_HAS_PLAYGROUND
      &serve_command,
#endif

      // The program itself.
      &describe_command,
  };
  // clang-format on
  return commands;
}

}  // namespace twinparse::cli
