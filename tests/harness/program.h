#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace twinparse::testing {

struct Outcome {
  int status = 0;  ///< As a shell gives it: 128 plus the number of a fatal signal.
  std::string out;
  std::string err;
};

/// The path of the built program. A test that runs it adds `twinparse_cli` to its dependencies.
std::string program_path();

/// Runs the built program.
Outcome run_twinparse(const std::vector<std::string>& arguments, std::string_view input = {});

/// Runs a line of `sh` in which `twinparse` is the built program.
Outcome run_shell(const std::string& line, std::string_view input = {});

/// The start of a line of `sh` that caps the address space at 3 GiB. It is empty in a sanitizer
/// build, which cannot start under a cap.
std::string memory_cap();

/// `text` as one word of `sh`.
std::string shell_quoted(std::string_view text);

inline bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

}  // namespace twinparse::testing
