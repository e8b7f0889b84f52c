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

/// Throws `Error` with the text of `errno` value `error`.
[[noreturn]] void fail_to_write(const std::string& path, int error);

/// Writes beside the file and renames, so that a reader sees all of the old text or all of the new.
void replace_file(const std::string& path, std::string_view text);

}  // namespace twinparse::crosscheck
