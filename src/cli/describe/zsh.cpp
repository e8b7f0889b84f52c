#include "cli/describe/describe.h"

namespace twinparse::cli {
namespace {

/// Text for inside single quotes, in which zsh's completion functions see no markup.
std::string zsh_text(std::string_view text) {
  std::string result;
  for (const char character : text) {
    if (std::string_view("[]:\\").find(character) != std::string_view::npos) result += '\\';
    if (character == '\'') result += "'\\'";
    result += character;
  }
  return result;
}

/// `:NAME:action`
void write_zsh_value(Output& out, const Option& option) {
  out << ':' << zsh_text(option.value_name) << ':';
  if (option.choices.empty()) {
    out << (takes_path(option) ? "_files" : " ");
    return;
  }
  out << '(';
  for (const std::string& choice : option.choices) out << choice << ' ';
  out << ')';
}

/// One specification for `_arguments`.
void write_zsh_option(Output& out, const Option& option, std::string_view name) {
  const bool has_value = !option.value_name.empty();
  out << " \\\n      '" << (option.is_repeatable ? "*" : "");
  if (!option.is_operand()) {
    out << name;
    if (has_value) out << (name.starts_with("--") ? '=' : '+');
    out << '[' << zsh_text(option.help) << ']';
  }
  if (has_value) write_zsh_value(out, option);
  out << '\'';
}

void write_zsh_command(Output& out, const CommandDescription& command) {
  const int length = command.group.empty() ? 1 : 2;
  out << "  '" << command.info.name << " '*)\n"
      << "    shift " << length << " words\n"
      << "    (( CURRENT -= " << length << " ))\n"
      << "    _arguments -S";
  for (const Option& option : command.options) {
    for (const std::string_view name : split_at(option.names, ","))
      write_zsh_option(out, option, name);
  }
  out << " ;;\n";
}

void write_zsh_group(Output& out, const Descriptions& commands, std::string_view group) {
  out << "  '" << group << " ')\n    local -a names=(\n";
  for (const CommandDescription& command : commands) {
    if (command.group != group) continue;
    out << "      '" << command.word << ':' << zsh_text(command.info.summary) << "'\n";
  }
  for (const std::string_view name : groups_of(commands)) {
    if (group.empty() && !name.empty()) out << "      '" << name << ":More commands'\n";
  }
  out << "    )\n    _describe command names ;;\n";
}

}  // namespace

void write_zsh_completion(Output& out, const Descriptions& commands) {
  out << "#compdef twinparse\n\ncase \"${words[2,CURRENT-1]} \" in\n";
  for (const std::string_view group : groups_of(commands)) write_zsh_group(out, commands, group);
  for (const CommandDescription& command : commands) write_zsh_command(out, command);
  out << "esac\n";
}

}  // namespace twinparse::cli
