#pragma once

#include <sys/types.h>

#include <array>
#include <string>
#include <vector>

namespace twinparse {

struct SpawnRequest {
  std::vector<std::string> arguments{};  ///< The first is the program, sought on the path.
  std::vector<std::string> variables{};  ///< NAME=VALUE, in place of the inherited ones.
  /// The descriptors that become its standard input, output and error. -1 keeps this process's.
  std::array<int, 3> streams{-1, -1, -1};
  bool has_own_group = false;
};

/// Starts a process. Throws std::system_error if it cannot.
pid_t spawn(SpawnRequest request);

/// Waits for a process to end, and gives its status as `waitpid` does.
int wait_for(pid_t process);

}  // namespace twinparse
