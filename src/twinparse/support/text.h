#pragma once

// Small helpers for text. The `support` folder holds what every layer may need and what knows
// nothing of parsing: these, UTF-8, markup, child processes and worker threads.

#include <string>
#include <string_view>
#include <vector>

namespace twinparse {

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

/// `text` as one word of the shell.
std::string shell_word(std::string_view text);

}  // namespace twinparse
