#pragma once

#include <string>

#include "cli/frame/console.h"
#include "twinparse/workbench/model/grammar.h"

namespace twinparse::cli {

/// Says what an answer about the grammar at `path` leaves out: the rules that the start does not
/// reach, or everything if it derives no sentence.
void note_reach(const workbench::Grammar& grammar, const std::string& path, Console& console);

}  // namespace twinparse::cli
