#pragma once

// The command line as other programs want to be told of it. A *description* is a command's name,
// summary and options, taken from the command itself so that it cannot go stale. A *group* is the
// first word of a two-word command, such as `grammar`. The man page and the shells' *completion*
// scripts are written from the descriptions.

#include <string>
#include <string_view>
#include <vector>

#include "cli/frame/command.h"
#include "twinparse/support/text.h"

namespace twinparse::cli {

struct CommandDescription {
  const CommandInfo& info;
  std::string_view group;       ///< "grammar" in "grammar check", else empty.
  std::string_view word;        ///< "check" there.
  std::vector<Option> options;  ///< Only to be read: their command is gone.
};

using Descriptions = std::vector<CommandDescription>;

void write_man_page(Output& out, const Descriptions& commands);
void write_bash_completion(Output& out, const Descriptions& commands);
void write_zsh_completion(Output& out, const Descriptions& commands);

/// The empty name of the top level, and then each group's.
std::vector<std::string_view> groups_of(const Descriptions& commands);

bool takes_path(const Option& option);

}  // namespace twinparse::cli
