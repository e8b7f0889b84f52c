#include "harness/program.h"

#include <sys/wait.h>

#include <cstdlib>

#include "harness/files.h"

namespace twinparse::testing {

std::string program_path() { return TWINPARSE_PROGRAM; }

Outcome run_twinparse(const std::vector<std::string>& arguments, std::string_view input) {
  std::string line = "exec twinparse";
  for (const std::string& argument : arguments) line += " " + shell_quoted(argument);
  return run_shell(line, input);
}

Outcome run_shell(const std::string& line, std::string_view input) {
  const TemporaryFolder folder;
  const std::string program_folder = program_path().substr(0, program_path().rfind('/'));
  const std::string out = folder.write("out", "");
  const std::string err = folder.write("err", "");
  const std::string command = "PATH=" + shell_quoted(program_folder) + ":\"$PATH\" exec sh " +
                              shell_quoted(folder.write("script", line)) + " <" +
                              shell_quoted(folder.write("in", input)) + " >" + shell_quoted(out) +
                              " 2>" + shell_quoted(err);
  const int status = std::system(command.c_str());
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), read_file(out),
          read_file(err)};
}

std::string memory_cap() { return TWINPARSE_IS_SANITIZED ? "" : "ulimit -v 3145728; "; }

std::string shell_quoted(std::string_view text) {
  std::string word = "'";
  for (const char character : text) word += character == '\'' ? "'\\''" : std::string{character};
  return word + "'";
}

}  // namespace twinparse::testing
