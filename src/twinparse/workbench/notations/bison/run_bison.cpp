#include "twinparse/workbench/notations/bison/run_bison.h"

#include <fmt/core.h>

#include <cerrno>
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

/// A temporary file without a name, which a child process inherits and opens by its number.
class NamelessFile {
 public:
  explicit NamelessFile(std::string_view content = "") : file_(std::tmpfile()) {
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
  const char* const chosen = std::getenv("BISON");
  run_to_its_end({chosen != nullptr && *chosen != '\0' ? chosen : "bison", "-Wnone",
                  "--xml=" + report.path(), "--report-file=/dev/null", grammar.path()},
                 messages);
  // The exit status says nothing: without m4 Bison always fails, as it does on a wrong %expect.
  std::string xml = report.content();
  if (!xml.ends_with("</bison-xml-report>\n")) {
    throw GrammarError(complaint(messages.content(), grammar.path(), name));
  }
  return xml;
}

}  // namespace twinparse::workbench
