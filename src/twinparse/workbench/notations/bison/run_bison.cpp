#include "twinparse/workbench/notations/bison/run_bison.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <unistd.h>

#include <cerrno>
#include <charconv>
#include <cstdio>
#include <cstdlib>
#include <memory>
#include <system_error>
#include <vector>

#include "twinparse/support/spawn.h"
#include "twinparse/support/text.h"
#include "twinparse/workbench/model/grammar_error.h"

namespace twinparse::workbench {
namespace {

[[noreturn]] void fail_with_errno() {
  throw std::system_error(errno, std::generic_category(), "cannot use a temporary file for Bison");
}

/// Where a standard stream is closed, a new file gets its number, and the child's own streams would
/// then take the file's place.
std::FILE* open_above_standard_streams() {
  std::FILE* const file = std::tmpfile();
  if (file == nullptr || fileno(file) > STDERR_FILENO) return file;
  const int moved = fcntl(fileno(file), F_DUPFD, STDERR_FILENO + 1);
  std::fclose(file);
  return moved < 0 ? nullptr : fdopen(moved, "w+");
}

/// A temporary file without a name, which a child process inherits and opens by its number.
class NamelessFile {
 public:
  explicit NamelessFile(std::string_view content = "") : file_(open_above_standard_streams()) {
    if (!file_ || std::fwrite(content.data(), 1, content.size(), file_.get()) != content.size() ||
        std::fseek(file_.get(), 0, SEEK_SET) != 0) {
      fail_with_errno();
    }
  }

  int descriptor() const { return fileno(file_.get()); }
  std::string path() const { return fmt::format("/dev/fd/{}", descriptor()); }

  std::string content() const {
    if (std::fseek(file_.get(), 0, SEEK_END) != 0) fail_with_errno();
    std::string text(static_cast<std::size_t>(std::ftell(file_.get())), '\0');
    std::rewind(file_.get());
    if (std::fread(text.data(), 1, text.size(), file_.get()) != text.size()) fail_with_errno();
    return text;
  }

 private:
  struct Close {
    void operator()(std::FILE* file) const { std::fclose(file); }
  };

  std::unique_ptr<std::FILE, Close> file_;
};

void run_to_its_end(const std::vector<std::string>& command, const NamelessFile& messages) {
  try {
    wait_for(
        spawn({command, {"M4=/dev/null"}, {-1, messages.descriptor(), messages.descriptor()}}));
  } catch (const std::system_error& error) {
    throw GrammarError(fmt::format(
        "cannot run '{}': {}\nInstall Bison (Debian, Ubuntu: apt-get install bison), or name it in "
        "the variable BISON.",
        command.front(), error.code().message()));
  }
}

/// Before 3.7 the report names an item's dot differently, so every state would be misread. A text
/// that holds no version after `label` passes.
void refuse_old_version(const std::string& program, std::string_view text, std::string_view label) {
  const std::size_t place = text.find(label);
  if (place == std::string_view::npos) return;
  text.remove_prefix(place + label.size());
  const std::vector<std::string_view> parts =
      split_at(text.substr(0, text.find_first_not_of("0123456789.")), ".");
  if (parts.size() < 2) return;
  std::pair<int, int> version;
  std::from_chars(parts[0].data(), parts[0].data() + parts[0].size(), version.first);
  std::from_chars(parts[1].data(), parts[1].data() + parts[1].size(), version.second);
  if (version >= std::pair(3, 7)) return;
  throw GrammarError(fmt::format(
      "'{}' is Bison {}, but Bison 3.7 or later is needed\nInstall a newer one, or name it in the "
      "variable BISON.",
      program, text.substr(0, text.find_first_not_of("0123456789."))));
}

/// Bison is asked first, because an old one would blame the grammar for what it does not know.
std::string find_bison() {
  const char* const chosen = std::getenv("BISON");
  std::string program = chosen != nullptr && *chosen != '\0' ? chosen : "bison";
  const NamelessFile answer;
  run_to_its_end({program, "--version"}, answer);
  refuse_old_version(program, answer.content(), "Bison) ");
  return program;
}

std::string complaint(std::string messages, const std::string& path, const std::string& name) {
  messages = replace_all(messages, path, name);
  while (messages.ends_with('\n')) messages.pop_back();
  return messages.empty() ? "Bison ended without a report on " + name : messages;
}

}  // namespace

std::string run_bison(std::string_view text, const std::string& name) {
  const NamelessFile grammar(text);
  const NamelessFile report;
  const NamelessFile messages;
  const std::string program = find_bison();
  run_to_its_end(
      {program, "-Wnone", "--xml=" + report.path(), "--report-file=/dev/null", grammar.path()},
      messages);
  // The exit status says nothing: without m4 Bison always fails, as it does on a wrong %expect.
  std::string xml = report.content();
  if (!xml.ends_with("</bison-xml-report>\n")) {
    throw GrammarError(complaint(messages.content(), grammar.path(), name));
  }
  refuse_old_version(program, xml, "<bison-xml-report version=\"");
  return xml;
}

}  // namespace twinparse::workbench
