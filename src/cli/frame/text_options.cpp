#include "cli/frame/text_options.h"

#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <stdexcept>
#include <utility>

#include "twinparse/support/ascii.h"
#include "twinparse/support/text.h"
#include "twinparse/support/utf8.h"
#include "twinparse/syntax/input_file.h"
#include "twinparse/syntax/line_reader.h"

namespace twinparse::cli {
namespace {

ExitStatus for_each_line(LineReader reader, const TextOptions::Job& job) {
  ExitStatus status = ExitStatus::done;
  while (const Source* line = reader.next()) status = std::max(status, job(*line));
  return status;
}

}  // namespace

void TextOptions::declare(OptionList& options) {
  options.value("FILE", "FILE", paths_, "The inputs; '-' or none is standard input");
  options.value("-e,--text", "TEXT", texts_, "An input itself; it may be repeated");
  options.flag("--lines", is_by_lines_, "Make each line an input of its own");
}

bool TextOptions::reads_standard_input() const {
  return texts_.empty() && std::ranges::count(paths(), "-") != 0;
}

std::vector<std::string> TextOptions::paths() const {
  if (!texts_.empty() && !paths_.empty())
    throw std::runtime_error("give either -e or files, not both");
  return paths_.empty() ? std::vector<std::string>{"-"} : paths_;
}

ExitStatus TextOptions::read(const std::string& path, Console& console, const Job& job) const {
  if (texts_.empty()) return read_file(path, console, job);
  ExitStatus status = ExitStatus::done;
  for (std::size_t i = 0; i < texts_.size(); ++i) status = std::max(status, read_text(i, job));
  return status;
}

ExitStatus TextOptions::read_text(std::size_t index, const Job& job) const {
  const std::string name =
      has_several_texts() ? "<text " + std::to_string(index + 1) + ">" : "<text>";
  std::string_view rest = texts_[index];
  if (!is_by_lines_) return job(Source::from_bytes(rest, name));
  return for_each_line({name, [&rest] { return std::exchange(rest, {}); }}, job);
}

ExitStatus TextOptions::read_file(const std::string& path, Console& console, const Job& job) const {
  if (const std::string hint = hint_at_text_option(path); !hint.empty()) {
    throw std::runtime_error("cannot read " + utf8::visible(path) + ": No such file or directory" +
                             hint);
  }
  if (!is_by_lines_) return job(read_source(path));
  InputFile file(path);
  const auto read_some = [&] {
    console.flush();  // Whoever writes the next line may be waiting for these answers.
    return file.read_some();
  };
  return for_each_line({file.name(), read_some}, job);
}

std::string hint_at_text_option(const std::string& path) {
  const std::size_t dot = path.rfind('.');
  const bool has_extension =
      dot != std::string::npos && dot + 1 < path.size() && ascii::starts_name(path[dot + 1]);
  const bool is_in_folder =
      path.starts_with('/') || path.starts_with("./") || path.starts_with("../");
  if (has_extension || is_in_folder || path == "-") return {};
  if (access(path.c_str(), F_OK) == 0 || errno != ENOENT) return {};
  return "\nIf that is the input itself, write -e " + utf8::visible(shell_word(path));
}

}  // namespace twinparse::cli
