#pragma once

#include <span>
#include <string>

#include "cli/command.h"

namespace twinparse::cli {

/// Gives each option its values from `words`. Returns false if they asked for the help, which is
/// then in `out`. Throws std::runtime_error for wrong usage.
bool read_arguments(const CommandInfo& command, const Options& options,
                    std::span<const std::string> words, Output& out);

}  // namespace twinparse::cli
