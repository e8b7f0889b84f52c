#pragma once

#include <string>
#include <string_view>

#include "twinparse/support/text.h"

namespace twinparse::crosscheck {

/// The start of a program's output on one line, as valid UTF-8 without control characters.
std::string excerpt(std::string_view output);

/// A shell command, on one line, that prints `lines`, which end with a newline.
std::string printing_command(std::string_view lines);

/// The same, piped into `command`.
std::string pipe_into(std::string_view lines, std::string_view command);

/// The decoded text of a file. Throws if it cannot be read.
std::string read_text(const std::string& path);

/// Whether `line` is the header `FORMAT VERSION`. Throws if its version is not 1 to `newest`.
bool is_format_header(std::string_view line, std::string_view format, int newest,
                      std::string_view place);

}  // namespace twinparse::crosscheck
