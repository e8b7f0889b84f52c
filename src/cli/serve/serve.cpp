#include <unistd.h>

#include <cerrno>
#include <filesystem>
#include <stdexcept>
#include <system_error>

#include "cli/frame/command.h"

namespace twinparse::cli {
namespace {

/// The folders of the playground's programs and of its page.
struct PlaygroundFolders {
  std::filesystem::path programs;
  std::filesystem::path page;
};

/// They are found from this program, so that an installed tree can be moved.
PlaygroundFolders find_playground() {
  std::error_code error;
  std::filesystem::path own = std::filesystem::read_symlink("/proc/self/exe", error).parent_path();
  if (error) own = TWINPARSE_INSTALLED_BINDIR;
  if (exists(own / "playground" / "page")) return {own / "playground", own / "playground" / "page"};
  return {(own / TWINPARSE_TO_PLAYGROUND_PROGRAMS).lexically_normal(),
          (own / TWINPARSE_TO_PLAYGROUND_PAGE).lexically_normal()};
}

class Serve : public Command {
 public:
  void declare(OptionList& options) override {
    options.value("GRAMMAR", "GRAMMAR", grammar_,
                  "Open this grammar, and read it again when it changes");
    options.value("--scanner", "FILE", scanner_, "The same for its Flex file");
    options.value("--port", "N", port_, "Listen on this port of 127.0.0.1; 0 is any free one");
    options.value("--timeout", "SECONDS", timeout_, "Give up an answer after so long");
  }

  ExitStatus run(Console& console) override {
    if (port_ > 65535) throw std::runtime_error("--port is at most 65535");
    if (timeout_ < 0.001 || timeout_ > 86400) {
      throw std::runtime_error("--timeout is between 0.001 and 86400");
    }
    if (grammar_.empty() && !scanner_.empty())
      throw std::runtime_error("--scanner needs a GRAMMAR");
    const PlaygroundFolders folders = find_playground();
    const std::filesystem::path server = folders.programs / "playground-server";
    console.flush();
    execl(server.c_str(), server.c_str(), folders.page.c_str(),
          (folders.programs / "playground-worker").c_str(), std::to_string(port_).c_str(),
          std::to_string(timeout_).c_str(), grammar_.c_str(), scanner_.c_str(), nullptr);
    throw std::system_error(errno, std::generic_category(), "cannot start " + server.string());
  }

 private:
  std::string grammar_;
  std::string scanner_;
  std::uint64_t port_ = 0;
  double timeout_ = 10;
};

}  // namespace

extern const CommandInfo serve_command{"serve",
                                       "Edit a grammar in the browser, and watch both parsers work",
                                       "twinparse serve\n"
                                       "twinparse serve parser.y --scanner lexer.l --port 8080\n",
                                       make_command<Serve>};

}  // namespace twinparse::cli
