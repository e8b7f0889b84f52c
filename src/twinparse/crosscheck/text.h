#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace twinparse::crosscheck {

inline constexpr std::string_view blanks = " \t\r\n";

std::string_view trim(std::string_view text);

/// Without their line ends. A final line end starts no further line.
std::vector<std::string_view> split_lines(std::string_view text);

/// The parts between separators, without the empty ones.
std::vector<std::string_view> split_at(std::string_view text, std::string_view separators);

std::string joined(const std::vector<std::string>& parts, std::string_view separator);

/// "1 input", "2 inputs".
std::string counted(std::size_t count, std::string_view noun);

/// Writes each backslash, and each newline or tab that `controls` holds, as `\\`, `\n` or `\t`.
std::string escape(std::string_view text, std::string_view controls = "\n\t");

/// Undoes `escape`. Any other backslash stays as it is.
std::string unescape(std::string_view text);

std::string replace_all(std::string_view text, std::string_view old_part,
                        std::string_view new_part);

/// The start of a program's output on one line, as valid UTF-8 without control characters.
std::string excerpt(std::string_view output);

/// `text` as one word of the shell.
std::string shell_word(std::string_view text);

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
