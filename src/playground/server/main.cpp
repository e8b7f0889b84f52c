// playground-server PAGE-FOLDER WORKER PORT SECONDS GRAMMAR SCANNER: the program that `twinparse
// serve` becomes. It is one of its own so that no other command loads httplib and OpenSSL.

#include <fcntl.h>
#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <system_error>
#include <thread>

#include "playground/server/server.h"
#include "twinparse/support/child_process.h"
#include "twinparse/support/spawn.h"
#include "twinparse/syntax/stated_limits.h"

namespace twinparse::playground {
namespace {

std::atomic<bool> is_told_to_stop = false;

// Not a blocked signal and `sigwait`: the browser would inherit the mask.
void catch_stop_signals() {
  for (const int number : {SIGINT, SIGTERM, SIGHUP, SIGQUIT}) {
    const auto before = std::signal(number, [](int) { is_told_to_stop = true; });
    if (number == SIGHUP && before == SIG_IGN) std::signal(number, SIG_IGN);  // under nohup
  }
}

/// In a group of its own, so that Ctrl-C does not close the user's other tabs.
void open_browser(const std::string& address) {
  const char* const chosen = std::getenv("BROWSER");
  Descriptor nowhere;
  nowhere.reset(open("/dev/null", O_RDWR | O_CLOEXEC));
  for (const char* program : {chosen == nullptr ? "" : chosen, "xdg-open", "sensible-browser"}) {
    try {
      const pid_t process = spawn({.arguments = {program, address},
                                   .streams = {nowhere.get(), nowhere.get(), nowhere.get()},
                                   .has_own_group = true});
      std::thread(wait_for, process).detach();
      return;
    } catch (const std::system_error&) {
      // The next one may be there. The address has been printed in any case.
    }
  }
}

[[noreturn]] void serve(const Settings& settings) {
  Server server(settings);
  catch_stop_signals();
  std::printf("%s\n", server.address().c_str());
  std::fflush(stdout);
  if (isatty(STDOUT_FILENO) != 0) {
    std::fputs("The playground is at that address. Ctrl-C stops it.\n", stderr);
    open_browser(server.address());
  }
  std::atomic<bool> has_failed = false;
  std::thread([&] {
    server.run();
    has_failed = true;
  }).detach();
  while (!is_told_to_stop && !has_failed) std::this_thread::sleep_for(Seconds(0.05));
  server.stop_workers();
  if (has_failed) std::fputs("twinparse: error: the server cannot take connections\n", stderr);
  // An orderly end would wait for each idle connection to time out, and there is nothing to save.
  std::_Exit(has_failed ? 2 : 0);
}

}  // namespace
}  // namespace twinparse::playground

int main(int count, char** arguments) {
  if (count != 7) {
    std::fputs("This program is a part of 'twinparse serve'.\n", stderr);
    return 2;
  }
  try {
    twinparse::playground::serve({.page_folder = arguments[1],
                                  .worker_program = arguments[2],
                                  .port = std::stoi(arguments[3]),
                                  .timeout = twinparse::Seconds(std::stod(arguments[4])),
                                  .grammar_path = arguments[5],
                                  .scanner_path = arguments[6]});
  } catch (const std::exception& error) {
    std::fprintf(stderr, "twinparse: error: %s\n", error.what());
    return dynamic_cast<const twinparse::LimitExceeded*>(&error) != nullptr ? 3 : 2;
  }
}
