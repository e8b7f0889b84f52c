#include "twinparse/crosscheck/model/text.h"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <filesystem>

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

void fail_to_write(const std::string& path, int error) {
  throw Error(fmt::format("cannot write '{}': {}", path, std::strerror(error)));
}

void replace_file(const std::string& path, std::string_view text) {
  namespace fs = std::filesystem;
  const fs::path target = fs::weakly_canonical(path);
  const std::string draft = fmt::format("{}.{}.tmp", target.string(), getpid());
  std::FILE* const file = std::fopen(draft.c_str(), "wx");
  if (file == nullptr) fail_to_write(path, errno);
  std::error_code absent;
  if (const fs::file_status old = fs::status(target, absent); !absent)
    fs::permissions(draft, old.permissions(), absent);
  const bool is_written = std::fwrite(text.data(), 1, text.size(), file) == text.size() &&
                          std::fflush(file) == 0 && fsync(fileno(file)) == 0;
  if (std::fclose(file) != 0 || !is_written || std::rename(draft.c_str(), target.c_str()) != 0) {
    const int error = errno;
    std::remove(draft.c_str());
    fail_to_write(path, error);
  }
}

}  // namespace twinparse::crosscheck
