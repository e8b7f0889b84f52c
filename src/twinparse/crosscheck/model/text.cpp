#include "twinparse/crosscheck/model/text.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

#include "twinparse/crosscheck/model/options.h"
#include "twinparse/support/utf8.h"
#include "twinparse/syntax/source.h"

namespace twinparse::crosscheck {

std::string excerpt(std::string_view output) {
  constexpr std::size_t longest = 160;
  constexpr std::size_t bytes_looked_at = 4096;
  std::string line;
  for (const std::string_view word : split_at(trim(output).substr(0, bytes_looked_at), blanks)) {
    line.append(line.empty() ? "" : " ") += word;
  }
  return utf8::excerpt(line, longest);
}

std::string printing_command(std::string_view lines) {
  lines.remove_suffix(1);
  std::string escaped;
  for (const char c : escape(lines)) {
    const bool is_control = static_cast<unsigned char>(c) < ' ' || c == '\x7F';
    escaped += is_control ? fmt::format("\\0{:03o}", static_cast<int>(c)) : std::string{c};
  }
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
