#include <algorithm>
#include <cstdio>
#include <cstring>
#include <stdexcept>

#include "cli/frame/command.h"
#include "cli/frame/suggestion.h"
#include "twinparse/support/utf8.h"

namespace twinparse::cli {
namespace {

using Words = std::span<const std::string>;

constexpr std::string_view overview_end = R"(
Examples:
  twinparse parse -l calc -e '1 - 2 - 3' --format tree
  twinparse compare program.pas
  twinparse grammar check parser.y
  twinparse crosscheck calc.y --scanner calc.l --command './my-parser {}'

'twinparse help COMMAND' shows a command's options, and 'twinparse --version' the version.
Exit status: 0 done, 1 the answer is no, 2 could not try, 3 a limit was passed.
)";

/// Lists the commands whose names start with `prefix`.
void print_overview(Output& out, std::string_view prefix) {
  constexpr std::size_t name_width = 20;
  out << "Two parsers for one language, and the evidence that they agree.\n\n"
      << "Usage: twinparse COMMAND [OPTIONS] [FILE...]\n\nCommands:\n";
  for (const CommandInfo* command : all_commands()) {
    if (!command->name.starts_with(prefix)) continue;
    out << "  " << command->name << std::string(name_width - command->name.size(), ' ')
        << command->summary << '\n';
  }
  out << overview_end;
}

bool asks_for_help(std::string_view word) { return word == "--help" || word == "-h"; }

bool is_group(const std::string& word) {
  return std::ranges::any_of(all_commands(), [prefix = word + " "](const CommandInfo* command) {
    return command->name.starts_with(prefix);
  });
}

/// `rewrite` finds `grammar rewrite`, and `gramar` finds the group.
std::optional<std::string> closest_command(const std::string& typed) {
  std::vector<std::string> names{"help", "--version"};
  for (const CommandInfo* command : all_commands()) {
    names.emplace_back(command->name);
    names.emplace_back(command->name.substr(0, command->name.find(' ')));
  }
  names.insert(names.end(), {"--help", "--version"});
  const std::string last_word = typed.substr(typed.find(' ') + 1);
  for (const std::string& guess : {"grammar " + last_word, last_word}) {
    if (std::ranges::count(names, guess) != 0) return guess;
  }
  const std::optional<std::string> name = closest(typed, names);
  return name ? name : closest("grammar " + last_word, names);
}

ExitStatus run_command(const std::string& name, Words arguments, Console& console) {
  const auto commands = all_commands();
  const auto found = std::ranges::find(commands, name, &CommandInfo::name);
  if (found == commands.end()) {
    throw std::runtime_error("there is no command '" + utf8::excerpt(name) + "'" +
                             did_you_mean(closest_command(name)) + "\nSee 'twinparse --help'.");
  }
  const std::unique_ptr<Command> command = (*found)->make();
  OptionList options;
  command->declare(options);
  if (!options.read(**found, arguments, console.out)) return ExitStatus::done;
  return command->run(console);
}

ExitStatus dispatch(Words words, Console& console) {
  if (!words.empty() && words[0] == "--version") {
    console.out << "twinparse " TWINPARSE_VERSION "\n";
    return ExitStatus::done;
  }
  if (!words.empty() && words[0] == "help") {
    std::vector<std::string> request(words.begin() + 1, words.end());
    request.emplace_back("--help");
    return dispatch(request, console);
  }
  const std::string group = !words.empty() && is_group(words[0]) ? words[0] + " " : "";
  if (!group.empty()) words = words.subspan(1);
  if (words.empty()) {
    print_overview(console.err, group);
    return ExitStatus::could_not_try;
  }
  if (asks_for_help(words[0]) || words[0] == "help") {
    print_overview(console.out, group);
    return ExitStatus::done;
  }
  return run_command(group + words[0], words.subspan(1), console);
}

ExitStatus run_program(Words words) {
  try {
    Console console = Console::standard();
    const ExitStatus status = console.attempt([&] { return dispatch(words, console); });
    console.flush();
    return status;
  } catch (const ClosedPipe&) {
    return ExitStatus::done;
  } catch (const FailedWrite& failure) {
    std::fprintf(stderr, "twinparse: error: cannot write the output: %s\n",
                 std::strerror(failure.error_number));
    return ExitStatus::could_not_try;
  }
}

}  // namespace
}  // namespace twinparse::cli

int main(int count, char** arguments) {
  const std::vector<std::string> words(arguments + std::min(count, 1), arguments + count);
  return static_cast<int>(twinparse::cli::run_program(words));
}
