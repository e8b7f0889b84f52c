#include "cli/frame/text_options.h"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "twinparse/syntax/input_file.h"
#include "twinparse/syntax/line_reader.h"

namespace twinparse::cli {
namespace {

constexpr const char* text_name = "<text>";

ExitStatus for_each_line(LineReader reader, const TextOptions::Job& job) {
  ExitStatus status = ExitStatus::done;
  while (const Source* line = reader.next()) status = std::max(status, job(*line));
  return status;
}

}  // namespace

void TextOptions::declare(OptionList& options) {
  options.value("FILE", "FILE", paths_, "The inputs; '-' or none is standard input");
  options.value("-e,--text", "TEXT", text_, "The input itself");
  options.flag("--lines", is_by_lines_, "Make each line an input of its own");
}

bool TextOptions::reads_standard_input() const {
  return !text_ && std::ranges::count(paths(), "-") != 0;
}

std::vector<std::string> TextOptions::paths() const {
  if (text_ && !paths_.empty()) throw std::runtime_error("give either -e or files, not both");
  return paths_.empty() ? std::vector<std::string>{"-"} : paths_;
}

ExitStatus TextOptions::read(const std::string& path, Console& console, const Job& job) const {
  if (!is_by_lines_) return job(text_ ? Source::from_bytes(*text_, text_name) : read_source(path));
  if (text_) {
    std::string_view rest = *text_;
    return for_each_line({text_name, [&rest] { return std::exchange(rest, {}); }}, job);
  }
  InputFile file(path);
  const auto read_some = [&] {
    console.flush();  // Whoever writes the next line may be waiting for these answers.
    return file.read_some();
  };
  return for_each_line({file.name(), read_some}, job);
}

}  // namespace twinparse::cli
