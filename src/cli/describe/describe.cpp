#include "cli/describe/describe.h"

#include <algorithm>

#include "twinparse/languages/language.h"

namespace twinparse::cli {
namespace {

CommandDescription description_of(const CommandInfo& info) {
  OptionList options;
  const std::unique_ptr<Command> command = info.make();
  command->declare(options);

  CommandDescription description{info, "", info.name, options.all()};
  if (const std::size_t blank = info.name.find(' '); blank != std::string_view::npos) {
    description.group = info.name.substr(0, blank);
    description.word = info.name.substr(blank + 1);
  }
  // The option itself lists no choices, since the table of languages words a better error.
  for (Option& option : description.options) {
    if (!option.names.ends_with("--language")) continue;
    for (const Language& language : all_languages()) option.choices.emplace_back(language.name);
  }
  description.options.push_back({"-h,--help", "", "Show the options and examples"});
  return description;
}

class Describe final : public Command {
 public:
  void declare(OptionList& options) override {
    options.choice("--format", {"man", "bash", "zsh"}, format_, "What to print (man unless told)");
  }

  ExitStatus run(Console& console) override {
    Descriptions commands;
    for (const CommandInfo* info : all_commands()) commands.push_back(description_of(*info));
    if (format_ == "man") write_man_page(console.out, commands);
    if (format_ == "bash") write_bash_completion(console.out, commands);
    if (format_ == "zsh") write_zsh_completion(console.out, commands);
    return ExitStatus::done;
  }

 private:
  std::string format_ = "man";
};

}  // namespace

std::vector<std::string_view> groups_of(const Descriptions& commands) {
  std::vector<std::string_view> groups{""};
  for (const CommandDescription& command : commands) {
    if (std::ranges::count(groups, command.group) == 0) groups.push_back(command.group);
  }
  return groups;
}

bool takes_path(const Option& option) {
  return option.is_operand() || option.value_name.starts_with("FILE");
}

extern const CommandInfo describe_command{"describe", "Print the man page or shell completion",
                                          "twinparse describe | man -l -\n"
                                          "eval \"$(twinparse describe --format bash)\"\n",
                                          make_command<Describe>};

}  // namespace twinparse::cli
