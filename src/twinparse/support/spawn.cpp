#include "twinparse/support/spawn.h"

#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <string_view>
#include <system_error>

namespace twinparse {
namespace {

/// The words and a null pointer, as `exec` wants them.
std::vector<char*> pointers_to(std::vector<std::string>& words) {
  std::vector<char*> pointers(words.size() + 1);
  std::ranges::transform(words, pointers.begin(), [](std::string& word) { return word.data(); });
  return pointers;
}

std::vector<char*> environment_with(std::vector<std::string>& variables) {
  std::vector<char*> environment = pointers_to(variables);
  for (char** inherited = environ; *inherited != nullptr; ++inherited) {
    const auto replaces = [&](std::string_view own) {
      return std::string_view(*inherited).starts_with(own.substr(0, own.find('=') + 1));
    };
    if (std::ranges::none_of(variables, replaces)) {
      environment.insert(environment.end() - 1, *inherited);
    }
  }
  return environment;
}

}  // namespace

pid_t spawn(SpawnRequest request) {
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  for (int stream = 0; stream < std::ssize(request.streams); ++stream) {
    const int source = request.streams[stream];
    if (source >= 0) posix_spawn_file_actions_adddup2(&actions, source, stream);
  }

  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  sigset_t defaults;
  sigemptyset(&defaults);
  sigaddset(&defaults, SIGPIPE);
  posix_spawnattr_setsigdefault(&attributes, &defaults);
  posix_spawnattr_setflags(&attributes, request.has_own_group
                                            ? POSIX_SPAWN_SETSIGDEF | POSIX_SPAWN_SETPGROUP
                                            : POSIX_SPAWN_SETSIGDEF);

  pid_t process = 0;
  const int error = posix_spawnp(&process, request.arguments.front().c_str(), &actions, &attributes,
                                 pointers_to(request.arguments).data(),
                                 environment_with(request.variables).data());
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0)
    throw std::system_error(error, std::generic_category(), "cannot start the command");
  return process;
}

int wait_for(pid_t process) {
  int status = 0;
  while (waitpid(process, &status, 0) < 0 && errno == EINTR) {
  }
  return status;
}

}  // namespace twinparse
