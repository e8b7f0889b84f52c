#include "twinparse/crosscheck/text.h"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <charconv>

#include "twinparse/crosscheck/options.h"
#include "twinparse/syntax/source.h"
#include "twinparse/syntax/utf8.h"

namespace twinparse::crosscheck {

std::string_view trim(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
  return text.substr(0, text.find_last_not_of(blanks) + 1);
}

std::vector<std::string_view> split_lines(std::string_view text) {
  std::vector<std::string_view> lines;
  while (!text.empty()) {
    const std::size_t end = std::min(text.find_first_of("\r\n"), text.size());
    lines.push_back(text.substr(0, end));
    text.remove_prefix(end);
    text.remove_prefix(text.starts_with("\r\n") ? 2 : std::min<std::size_t>(1, text.size()));
  }
  return lines;
}

std::string escape(std::string_view text, std::string_view controls) {
  std::string result;
  for (const char c : text) {
    if (c == '\\') {
      result += "\\\\";
    } else if (controls.find(c) != std::string_view::npos) {
      result += c == '\n' ? "\\n" : "\\t";
    } else {
      result += c;
    }
  }
  return result;
}

std::string unescape(std::string_view text) {
  constexpr std::string_view letters = "nt\\";
  constexpr std::string_view meanings = "\n\t\\";
  std::string result;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const bool escapes = text[i] == '\\' && i + 1 < text.size() &&
                         letters.find(text[i + 1]) != std::string_view::npos;
    result += escapes ? meanings[letters.find(text[++i])] : text[i];
  }
  return result;
}

std::string replace_all(std::string_view text, std::string_view old_part,
                        std::string_view new_part) {
  std::string result;
  for (auto at = text.find(old_part); at != std::string_view::npos; at = text.find(old_part)) {
    result.append(text.substr(0, at)).append(new_part);
    text.remove_prefix(at + old_part.size());
  }
  return result.append(text);
}

std::vector<std::string_view> split_at(std::string_view text, std::string_view separators) {
  std::vector<std::string_view> words;
  while (!text.empty()) {
    const std::string_view word = text.substr(0, text.find_first_of(separators));
    text.remove_prefix(std::min(word.size() + 1, text.size()));
    if (!word.empty()) words.push_back(word);
  }
  return words;
}

std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
  std::string text;
  for (const std::string& part : parts) text.append(&part == parts.data() ? "" : separator) += part;
  return text;
}

std::string counted(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string excerpt(std::string_view output) {
  constexpr std::size_t longest = 160;
  constexpr std::size_t bytes_looked_at = 4096;
  std::string line;
  for (const std::string_view word : split_at(trim(output).substr(0, bytes_looked_at), blanks)) {
    line.append(line.empty() ? "" : " ") += word;
  }
  return utf8::excerpt(line, longest);
}

std::string shell_word(std::string_view text) {
  const bool is_plain = !text.empty() && std::ranges::all_of(text, [](unsigned char c) {
    return std::isalnum(c) != 0 || c == '/' || c == '.' || c == '-' || c == '_';
  });
  return is_plain ? std::string(text) : "'" + replace_all(text, "'", "'\\''") + "'";
}

std::string printing_command(std::string_view lines) {
  lines.remove_suffix(1);
  const std::string escaped = escape(lines);
  // Shells differ on what `echo` makes of backslashes and of a word such as `-n`.
  const bool suits_echo = escaped == lines && (!lines.starts_with('-') || lines.starts_with("- "));
  return (suits_echo ? "echo " : "printf '%b\\n' ") + shell_word(escaped);
}

std::string pipe_into(std::string_view lines, std::string_view command) {
  const bool is_simple = command.find_first_of(";&#\n") == std::string_view::npos &&
                         command.find("||") == std::string_view::npos;
  return fmt::format("{} | {}", printing_command(lines),
                     is_simple ? std::string(command) : "sh -c " + shell_word(command));
}

std::string read_text(const std::string& path) { return std::string(read_source(path).text()); }

bool is_format_header(std::string_view line, std::string_view format, int newest,
                      std::string_view place) {
  if (line.substr(0, line.find_first_of(blanks)) != format) return false;
  const std::string_view number = trim(line.substr(format.size()));
  int version = 0;
  const char* end = number.data() + number.size();
  if (std::from_chars(number.data(), end, version).ptr != end || version < 1) {
    throw Error(fmt::format("{}: expected a version number after '{}'", place, format));
  }
  if (version > newest) {
    throw Error(
        fmt::format("{}: this file has format version {}, and this twinparse reads "
                    "version {}: it needs a newer twinparse",
                    place, version, newest));
  }
  return true;
}

}  // namespace twinparse::crosscheck
