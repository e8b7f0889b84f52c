#include "twinparse/workbench/bison/run_bison.h"

#include <fmt/core.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <memory>
#include <system_error>
#include <vector>

#include "twinparse/workbench/reading/grammar_error.h"

extern char** environ;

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

std::vector<std::string> environment_without_m4() {
  std::vector<std::string> variables{"M4=/dev/null"};
  for (char** variable = environ; *variable != nullptr; ++variable) {
    if (!std::string_view(*variable).starts_with("M4=")) variables.emplace_back(*variable);
  }
  return variables;
}

std::vector<char*> pointers_to(std::vector<std::string>& words) {
  std::vector<char*> pointers;
  for (std::string& word : words) pointers.push_back(word.data());
  pointers.push_back(nullptr);
  return pointers;
}

void run_to_its_end(std::vector<std::string> command, const NamelessFile& messages) {
  std::vector<std::string> environment = environment_without_m4();
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, messages.descriptor(), STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, messages.descriptor(), STDERR_FILENO);
  pid_t child = 0;
  const int failure = posix_spawnp(&child, command.front().c_str(), &actions, nullptr,
                                   pointers_to(command).data(), pointers_to(environment).data());
  posix_spawn_file_actions_destroy(&actions);
  if (failure != 0) {
    throw GrammarError(fmt::format(
        "cannot run '{}': {}\nInstall Bison (Debian, Ubuntu: apt-get install bison), or name it in "
        "the variable BISON.",
        command.front(), std::strerror(failure)));
  }
  while (waitpid(child, nullptr, 0) < 0 && errno == EINTR) {
  }
}

std::string complaint(std::string messages, const std::string& path, const std::string& name) {
  for (std::size_t at = messages.find(path); at != std::string::npos;
       at = messages.find(path, at + name.size())) {
    messages.replace(at, path.size(), name);
  }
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
