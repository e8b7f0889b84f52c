#include "twinparse/crosscheck/running/child.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <spawn.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <system_error>

#include "twinparse/crosscheck/running/descendants.h"
#include "twinparse/crosscheck/text.h"

namespace twinparse::crosscheck {
namespace {

[[noreturn]] void fail_to_start(int error) {
  throw Error("cannot start the command: " + std::generic_category().message(error));
}

/// A descriptor that becomes readable when the process exits; -1 where the system has none.
int open_exit_event([[maybe_unused]] pid_t id) {
#ifdef SYS_pidfd_open
  return static_cast<int>(syscall(SYS_pidfd_open, id, 0));
#else
  return -1;
#endif
}

/// The words of a command that is just a program's path and plain arguments, else none. The shell
/// would only start that program, and it takes as long to start as a small parser does.
std::vector<std::string> words_without_shell(std::string_view command) {
  const std::vector<std::string_view> words = split_at(command, " ");
  const bool is_plain =
      !words.empty() && words[0].find('/') != std::string_view::npos &&
      std::ranges::all_of(words, [](std::string_view word) { return shell_word(word) == word; });
  return is_plain ? std::vector<std::string>(words.begin(), words.end())
                  : std::vector<std::string>();
}

/// Returns whether there may be more to read at once.
bool read_some(Descriptor& pipe, Capture& capture) {
  std::array<char, 1U << 16U> buffer;  // NOLINT(cppcoreguidelines-pro-type-member-init)
  const ssize_t size = pipe.get() < 0 ? 0 : read(pipe.get(), buffer.data(), buffer.size());
  if (size > 0) {
    capture.append({buffer.data(), static_cast<std::size_t>(size)});
  } else if (size == 0) {
    pipe.reset();
  }
  return size > 0;
}

/// Bounded, since a process that has left the group may go on writing.
void read_rest(Descriptor& pipe, Capture& capture) {
  constexpr int most_reads = 32;
  for (int reads = 0; reads < most_reads && read_some(pipe, capture); ++reads) {
  }
}

/// A shell that outlives its command reports the command's signal as 128 plus its number.
Ending ending_of(int wait_status) {
  if (WIFSIGNALED(wait_status)) return {.signal = WTERMSIG(wait_status)};
  constexpr std::array fatal{SIGILL,  SIGTRAP, SIGABRT, SIGBUS,  SIGFPE, SIGKILL,
                             SIGSEGV, SIGTERM, SIGXCPU, SIGXFSZ, SIGSYS};
  const int status = WEXITSTATUS(wait_status);
  const bool is_signal = std::ranges::find(fatal, status - 128) != fatal.end();
  return {.status = status, .signal = is_signal ? status - 128 : 0};
}

}  // namespace

void Descriptor::reset(int number) {
  if (number_ >= 0) close(number_);
  number_ = number;
}

void Capture::append(std::string_view bytes) {
  const std::size_t kept = std::min(bytes.size(), cap - text.size());
  text.append(bytes.substr(0, kept));
  dropped += bytes.size() - kept;
  tail.append(bytes.substr(kept));
  tail.erase(0, tail.size() - std::min(tail.size(), tail_cap));
  for (const char byte : bytes.substr(kept)) {
    constexpr std::uint64_t fnv_prime = 0x100000001b3;
    dropped_hash = (dropped_hash ^ static_cast<unsigned char>(byte)) * fnv_prime;
  }
}

std::string Ending::describe() const {
  return signal == 0 ? fmt::format("exit {}", status)
                     : fmt::format("signal {}, {}", signal, strsignal(signal));
}

Child::Pipe::Pipe() {
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0) fail_to_start(errno);
  reading.reset(ends[0]);
  writing.reset(ends[1]);
}

Child::Child(const std::string& command, const std::atomic<bool>* interrupt)
    : interrupt_(interrupt) {
  spawn(command);
  exit_event_.reset(open_exit_event(id_));
  output_pipe_.writing.reset();
  error_pipe_.writing.reset();
  for (const Descriptor* end : {&input_.writing, &output_pipe_.reading, &error_pipe_.reading}) {
    fcntl(end->get(), F_SETFL, O_NONBLOCK);
  }
}

Child::~Child() {
  if (!ending_) cut_short();
}

void Child::spawn(const std::string& command) {
  posix_spawn_file_actions_t streams;
  posix_spawn_file_actions_init(&streams);
  posix_spawn_file_actions_adddup2(&streams, input_.reading.get(), STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&streams, output_pipe_.writing.get(), STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&streams, error_pipe_.writing.get(), STDERR_FILENO);

  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  sigset_t defaults;
  sigemptyset(&defaults);
  sigaddset(&defaults, SIGPIPE);
  posix_spawnattr_setsigdefault(&attributes, &defaults);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGDEF);

  const auto start = [&](std::vector<std::string> words) {
    std::vector<char*> arguments(words.size() + 1);
    std::ranges::transform(words, arguments.begin(), [](std::string& word) { return word.data(); });
    return posix_spawn(&id_, arguments[0], &streams, &attributes, arguments.data(), environ);
  };
  const std::vector<std::string> words = words_without_shell(command);
  const int error = !words.empty() && start(words) == 0 ? 0 : start({"/bin/sh", "-c", command});
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&streams);
  if (error != 0) fail_to_start(error);
}

void Child::send(std::string_view bytes, bool last) {
  pending_.append(bytes);
  pending_is_last_ = last;
  write_pending();
}

void Child::write_pending() {
  if (!pending_.empty()) {
    const ssize_t size = write(input_.writing.get(), pending_.data(), pending_.size());
    pending_.erase(0, static_cast<std::size_t>(std::max<ssize_t>(size, 0)));
  }
  if (pending_.empty() && pending_is_last_) input_.writing.reset();
}

bool Child::exchange(Clock::time_point deadline) {
  throw_if_set(interrupt_);
  const auto left = std::chrono::ceil<std::chrono::milliseconds>(deadline - Clock::now()).count();
  // The wait is short, so that an interrupt is seen soon, and an exit that has no event.
  const int tick = exit_event_.get() < 0 ? 1 : 50;
  std::array<pollfd, 4> events{{{output_pipe_.reading.get(), POLLIN, 0},
                                {error_pipe_.reading.get(), POLLIN, 0},
                                {exit_event_.get(), POLLIN, 0},
                                {pending_.empty() ? -1 : input_.writing.get(), POLLOUT, 0}}};
  poll(events.data(), events.size(), static_cast<int>(std::clamp<std::int64_t>(left, 0, tick)));
  write_pending();
  if (events[0].revents != 0) read_some(output_pipe_.reading, output_);
  if (events[1].revents != 0) read_some(error_pipe_.reading, errors_);
  if ((events[2].revents != 0 || exit_event_.get() < 0) && has_exited()) {
    end_group();
    read_rest(output_pipe_.reading, output_);
    read_rest(error_pipe_.reading, errors_);
  }
  return left > 0;
}

void Child::finish(Clock::time_point deadline) noexcept {
  try {
    send({}, true);
    while (!ending_ && exchange(deadline)) {
    }
  } catch (const std::exception&) {
    cut_short();
  }
}

Verdict Child::hang(Seconds timeout) const {
  std::string message = fmt::format("no answer in {:g} s", timeout.count());
  if (output_.dropped + errors_.dropped > 0) {
    message += fmt::format(", and a flood of output past the cap of {} bytes", Capture::cap);
  }
  return {Verdict::Status::hung, {}, std::move(message)};
}

/// Leaves the process unreaped, so that its number cannot be given to another group meanwhile.
bool Child::has_exited() const {
  siginfo_t info{};
  const int result = waitid(P_PID, static_cast<id_t>(id_), &info, WEXITED | WNOHANG | WNOWAIT);
  if (result != 0 && errno == ECHILD) {
    throw Error("cannot learn how the command ended, since SIGCHLD is ignored");
  }
  return result == 0 && info.si_pid != 0;
}

void Child::cut_short() {
  kill(-id_, SIGSTOP);  // so that it starts nothing more meanwhile
  for (const pid_t process : group_and_descendants(id_)) kill(process, SIGKILL);
  end_group();
}

void Child::end_group() {
  kill(-id_, SIGKILL);
  kill(id_, SIGKILL);  // it may have moved to another group
  int status = 0;
  while (waitpid(id_, &status, 0) < 0 && errno == EINTR) {
  }
  ending_ = ending_of(status);
}

}  // namespace twinparse::crosscheck
