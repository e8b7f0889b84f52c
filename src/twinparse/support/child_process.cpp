#include "twinparse/support/child_process.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <system_error>

#include "twinparse/support/descendants.h"
#include "twinparse/support/spawn.h"
#include "twinparse/support/text.h"

namespace twinparse {
namespace {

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
  return signal == 0 ? "exit " + std::to_string(status)
                     : "signal " + std::to_string(signal) + ", " + strsignal(signal);
}

ChildProcess::Pipe::Pipe() {
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0) {
    throw std::system_error(errno, std::generic_category(), "cannot start the command");
  }
  reading.reset(ends[0]);
  writing.reset(ends[1]);
}

ChildProcess::ChildProcess(const std::string& command, const std::atomic<bool>* interrupt)
    : interrupt_(interrupt) {
  id_ = start(command);
  exit_event_.reset(open_exit_event(id_));
  output_pipe_.writing.reset();
  error_pipe_.writing.reset();
  for (const Descriptor* end : {&input_.writing, &output_pipe_.reading, &error_pipe_.reading}) {
    fcntl(end->get(), F_SETFL, O_NONBLOCK);
  }
}

ChildProcess::~ChildProcess() {
  if (!ending_) cut_short();
}

pid_t ChildProcess::start(const std::string& command) const {
  SpawnRequest request{
      .arguments = words_without_shell(command),
      .streams = {input_.reading.get(), output_pipe_.writing.get(), error_pipe_.writing.get()},
      .has_own_group = true};
  try {
    if (!request.arguments.empty()) return spawn(request);
  } catch (const std::system_error&) {
    // The shell runs a script without a "#!" line, and words the error for a missing program.
  }
  request.arguments = {"/bin/sh", "-c", command};
  return spawn(std::move(request));
}

void ChildProcess::send(std::string_view bytes, bool last) {
  pending_.append(bytes);
  pending_is_last_ = last;
  write_pending();
}

void ChildProcess::write_pending() {
  if (!pending_.empty()) {
    const ssize_t size = write(input_.writing.get(), pending_.data(), pending_.size());
    pending_.erase(0, static_cast<std::size_t>(std::max<ssize_t>(size, 0)));
  }
  if (pending_.empty() && pending_is_last_) input_.writing.reset();
}

bool ChildProcess::exchange(Clock::time_point deadline) {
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

void ChildProcess::finish(Clock::time_point deadline) noexcept {
  try {
    send({}, true);
    while (!ending_ && exchange(deadline)) {
    }
  } catch (const std::exception&) {
    cut_short();
  }
}

/// Leaves the process unreaped, so that its number cannot be given to another group meanwhile.
bool ChildProcess::has_exited() const {
  siginfo_t info{};
  const int result = waitid(P_PID, static_cast<id_t>(id_), &info, WEXITED | WNOHANG | WNOWAIT);
  if (result != 0 && errno == ECHILD) {
    throw std::runtime_error("cannot learn how the command ended, since SIGCHLD is ignored");
  }
  return result == 0 && info.si_pid != 0;
}

void ChildProcess::cut_short() {
  kill(-id_, SIGSTOP);  // so that it starts nothing more meanwhile
  for (const pid_t process : group_and_descendants(id_)) kill(process, SIGKILL);
  end_group();
}

void ChildProcess::end_group() {
  kill(-id_, SIGKILL);
  kill(id_, SIGKILL);  // it may have moved to another group
  ending_ = ending_of(wait_for(id_));
}

}  // namespace twinparse
