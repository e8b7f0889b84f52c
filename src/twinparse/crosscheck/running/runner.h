#pragma once

// Giving a text to a parser. A *subject* is a parser under test: a function, a command that starts
// for each input, or a *batch* command that answers many. A *runner* is one thread's way to call
// it. The *answer patterns* tell from a command's output what sort of refusal it is, and where.

#include <memory>

#include "twinparse/crosscheck/model/options.h"
#include "twinparse/crosscheck/model/verdict.h"
#include "twinparse/support/child_process.h"

namespace twinparse::crosscheck {

/// Gives inputs to one parser under test. Each thread has its own.
class Runner {
 public:
  Runner() = default;
  Runner(const Runner&) = delete;
  Runner& operator=(const Runner&) = delete;
  virtual ~Runner() = default;

  virtual Verdict run(std::string_view text, Seconds timeout) = 0;

  /// Makes the next input the first that the parser sees.
  virtual void forget() {}

  /// Whether any input has had a real answer: false of a batch command that dies or stalls.
  [[nodiscard]] virtual bool is_responsive() const { return true; }
};

/// A parser under test.
struct Subject {
  std::string name{};  ///< its command; empty in process
  std::function<std::unique_ptr<Runner>()> make_runner{};
  /// The shell line that gives it a text; empty in process.
  std::function<std::string(std::string_view text)> reproduce{};
  bool reports_places = false;  ///< Each of its rejections should have a place.
  bool is_batch = false;
};

/// The verdict on a child that has not answered within `timeout`.
Verdict hang_verdict(ChildProcess& child, Seconds timeout);

Subject callable_subject(ParserUnderTest parser);
Subject process_subject(const std::string& command, const Commands& settings,
                        const std::atomic<bool>* interrupt);
Subject batch_subject(const std::string& command, const Commands& settings,
                      const std::atomic<bool>* interrupt);

}  // namespace twinparse::crosscheck
