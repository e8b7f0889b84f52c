#include "cli/frame/in_order.h"

#include <algorithm>
#include <mutex>
#include <string>
#include <vector>

#include "cli/frame/progress.h"
#include "twinparse/support/workers.h"

namespace twinparse::cli {
namespace {

/// Lets the earliest unfinished task write through, and holds back what the later ones write.
class Turns {
 public:
  Turns(Console& console, std::size_t count) : console_(console), tasks_(count) {}

  Output::Sink sink(std::size_t index, Output Console::*stream) {
    return [this, index, stream](std::string_view text) {
      const std::lock_guard lock(mutex_);
      tasks_[index].held.push_back({stream, std::string(text)});
      pass_on();
    };
  }

  void finish(std::size_t index, ExitStatus status) {
    const std::lock_guard lock(mutex_);
    tasks_[index].is_finished = true;
    status_ = std::max(status_, status);
    pass_on();
    progress_.update(++finished_, tasks_.size());
  }

  ExitStatus status() const { return status_; }

 private:
  struct Piece {
    Output Console::*stream;
    std::string text;
  };

  struct Task {
    std::vector<Piece> held;
    bool is_finished = false;
  };

  void pass_on() {
    for (; turn_ < tasks_.size(); ++turn_) {
      for (const Piece& piece : std::exchange(tasks_[turn_].held, {})) {
        progress_.wipe();
        console_.*piece.stream << piece.text;
        console_.flush();
      }
      if (!tasks_[turn_].is_finished) return;
    }
  }

  Console& console_;
  std::vector<Task> tasks_;
  std::size_t turn_ = 0;
  std::size_t finished_ = 0;
  ExitStatus status_ = ExitStatus::done;
  ProgressLine progress_{"files"};
  std::mutex mutex_;
};

}  // namespace

ExitStatus run_in_order(Console& console, std::size_t count,
                        const std::function<ExitStatus(std::size_t, Console&)>& task) {
  Turns turns(console, count);
  run_on_all_cores(count, [&](std::size_t index) {
    Console own{Output(turns.sink(index, &Console::out)), Output(turns.sink(index, &Console::err)),
                console.colour};
    const ExitStatus status = task(index, own);
    own.flush();
    turns.finish(index, status);
  });
  return turns.status();
}

}  // namespace twinparse::cli
