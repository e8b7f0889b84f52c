#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "twinparse/workbench/model/grammar.h"

namespace twinparse::workbench {

/// What `--notation` takes. `ebnf` is the quoted style.
std::vector<std::string> notation_names();
std::optional<Notation> notation_named(std::string_view name);

/// The notation that a file's extension names. None for `.ebnf`, `.txt` and the like, where the
/// content decides. `.y` is Bison's, unless the content proves to be Happy's.
std::optional<Notation> notation_of_file(std::string_view path);

/// The tool that an extension belongs to, if its notation is not read: "ANTLR" for `.g4`.
std::optional<std::string_view> foreign_tool_of_file(std::string_view path);

}  // namespace twinparse::workbench
