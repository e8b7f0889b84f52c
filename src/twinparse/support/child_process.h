#pragma once

#include <sys/types.h>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "twinparse/support/deadline.h"

namespace twinparse {

/// Owns a file descriptor.
class Descriptor {
 public:
  Descriptor() = default;
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() { reset(); }

  [[nodiscard]] int get() const { return number_; }
  void reset(int number = -1);

 private:
  int number_ = -1;
};

/// What a child wrote to one stream. Past `cap` only a size, a hash and the end are kept.
struct Capture {
  static constexpr std::size_t cap = std::size_t{1} << 20U;
  static constexpr std::size_t tail_cap = std::size_t{1} << 16U;

  std::string text{};
  std::string tail{};
  std::size_t dropped = 0;
  std::uint64_t dropped_hash = 0;

  void append(std::string_view bytes);
};

/// How a child ended.
struct Ending {
  int status = 0;
  int signal = 0;  ///< 0 if it exited

  /// "exit 1" or "signal 11, Segmentation fault".
  [[nodiscard]] std::string describe() const;
};

/// `sh -c COMMAND` in a process group of its own, which ends with this object at the latest.
/// No call blocks on a pipe, so a child that never reads or never stops writing cannot stall it.
class ChildProcess {
 public:
  ChildProcess(const std::string& command, const std::atomic<bool>* interrupt);
  ChildProcess(const ChildProcess&) = delete;
  ChildProcess& operator=(const ChildProcess&) = delete;
  ~ChildProcess();

  /// Queues bytes for its standard input, which is closed after the `last` ones.
  void send(std::string_view bytes, bool last);

  /// Moves input and output until something happens. Returns false once the deadline has passed.
  bool exchange(Clock::time_point deadline);

  /// Closes its input and gives it until the deadline to end by itself.
  void finish(Clock::time_point deadline) noexcept;

  /// Set once the command has ended; then all of its output has been read.
  [[nodiscard]] const std::optional<Ending>& ending() const { return ending_; }
  Capture& output() { return output_; }
  Capture& errors() { return errors_; }

 private:
  struct Pipe {
    Pipe();

    Descriptor reading;
    Descriptor writing;
  };

  [[nodiscard]] pid_t start(const std::string& command) const;
  void write_pending();
  [[nodiscard]] bool has_exited() const;
  void cut_short();
  void end_group();

  const std::atomic<bool>* interrupt_;
  Pipe input_;  ///< its reading end stays open here too, so that a write never raises SIGPIPE
  Pipe output_pipe_;
  Pipe error_pipe_;
  Descriptor exit_event_;
  pid_t id_ = 0;
  std::string pending_;
  bool pending_is_last_ = false;
  Capture output_;
  Capture errors_;
  std::optional<Ending> ending_;
};

}  // namespace twinparse
