#include "cli/describe/describe.h"

namespace twinparse::cli {
namespace {

// The tables go between these two parts. An empty reply makes bash offer file names.
constexpr std::string_view script_start = R"sh(# Completion for twinparse in bash.
_twinparse() {
  local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD-1]} words=
  # Bash makes three words of --format=json.
  if [[ $current == = ]]; then
    current=
  elif [[ $previous == = ]]; then
    previous=${COMP_WORDS[COMP_CWORD-2]}
  fi
  case "${COMP_WORDS[*]:1:COMP_CWORD-1} " in
)sh";

constexpr std::string_view script_end = R"sh(  esac
  COMPREPLY=($(compgen -W "$words" -- "$current"))
}
complete -o default -F _twinparse twinparse
)sh";

void write_bash_words(Output& out, const std::vector<std::string>& words) {
  out << "words='";
  for (const std::string& word : words) out << word << ' ';
  out << "' ;;\n";
}

void write_bash_group(Output& out, const Descriptions& commands, std::string_view group) {
  std::vector<std::string> words{"--help"};
  for (const CommandDescription& command : commands) {
    if (command.group == group) words.emplace_back(command.word);
  }
  if (group.empty()) {
    for (const std::string_view name : groups_of(commands)) words.emplace_back(name);
    words.emplace_back("--version");
  }
  out << "    '" << group << " ') ";
  write_bash_words(out, words);
}

void write_bash_command(Output& out, const CommandDescription& command) {
  out << "    '" << command.info.name << " '*)\n      case $previous in\n";
  std::vector<std::string> all_names;
  for (const Option& option : command.options) {
    if (option.is_operand()) continue;
    for (const std::string_view name : split_at(option.names, ",")) {
      all_names.emplace_back(name);
      if (option.value_name.empty()) continue;
      out << "        " << name << ") ";
      write_bash_words(out, option.choices);
    }
  }
  out << "        *) [[ $current == -* ]] && ";
  write_bash_words(out, all_names);
  out << "      esac ;;\n";
}

}  // namespace

void write_bash_completion(Output& out, const Descriptions& commands) {
  out << script_start;
  for (const std::string_view group : groups_of(commands)) write_bash_group(out, commands, group);
  for (const CommandDescription& command : commands) write_bash_command(out, command);
  out << script_end;
}

}  // namespace twinparse::cli
