// Keeps one process, which answers each line of input with `accept`, `reject` or `skip`.

#include <fmt/core.h>

#include <utility>

#include "twinparse/crosscheck/model/text.h"
#include "twinparse/crosscheck/running/answer_patterns.h"
#include "twinparse/crosscheck/running/runner.h"
#include "twinparse/support/child_process.h"

namespace twinparse::crosscheck {
namespace {

std::string line_for(std::string_view text) { return escape(text, "\n") + '\n'; }

class BatchRunner final : public Runner {
 public:
  BatchRunner(std::string command, const Commands& settings, const std::atomic<bool>* interrupt)
      : command_(std::move(command)), patterns_(settings), interrupt_(interrupt) {}

  /// The end of its input lets the command finish in order, say to write coverage data.
  ~BatchRunner() override {
    constexpr Seconds grace{0.5};
    if (child_) child_->finish(deadline_after(grace));
  }

  Verdict run(std::string_view text, Seconds timeout) override {
    const bool is_fresh = !child_;
    Verdict verdict = ask(text, timeout);
    // A process that has seen other inputs may have died of one of those.
    return verdict.status == Verdict::Status::crashed && !is_fresh ? ask(text, timeout) : verdict;
  }

  void forget() override { child_.reset(); }

  [[nodiscard]] bool is_responsive() const override { return is_responsive_; }

 private:
  Verdict ask(std::string_view text, Seconds timeout) {
    ChildProcess& child = child_ ? *child_ : child_.emplace(command_, interrupt_);
    child.errors() = {};
    child.send(line_for(text), false);
    const Clock::time_point deadline = deadline_after(timeout);
    Capture& output = child.output();
    const auto has_answer = [&] {
      return output.text.find('\n') != std::string::npos || output.dropped > 0;
    };
    while (child.exchange(deadline) && !has_answer() && !child.ending()) {
    }
    Verdict verdict =
        has_answer() ? read_answer(std::exchange(output, {}), text) : failure_of(child, timeout);
    if (child.ending() || verdict.status == Verdict::Status::hung) child_.reset();
    return verdict;
  }

  static Verdict failure_of(ChildProcess& child, Seconds timeout) {
    const std::optional<Ending>& ending = child.ending();
    if (!ending) return hang_verdict(child, timeout);
    const std::string said = excerpt(child.errors().text);
    return {Verdict::Status::crashed, {}, ending->describe() + (said.empty() ? "" : ": ") + said};
  }

  Verdict read_answer(const Capture& output, std::string_view text) {
    const std::string_view all = output.text;
    const std::size_t end = all.find('\n');
    const std::string_view line = trim(all.substr(0, end));
    const std::string_view word = line.substr(0, line.find_first_of(blanks));
    const bool is_answer = word == "accept" || word == "reject" || word == "skip";
    if (output.dropped > 0 || end + 1 != all.size() || !is_answer) {
      child_.reset();
      throw Error(
          fmt::format("with --batch the command must answer each line with one line, "
                      "'accept [RESULT]', 'reject [MESSAGE]' or 'skip', but to "
                      "'{}' it answered '{}'",
                      excerpt(text),
                      excerpt(escape(all.substr(0, all.size() - (all.ends_with('\n') ? 1 : 0))))));
    }
    is_responsive_ = true;
    std::string rest(trim(line.substr(word.size())));
    if (word == "skip") return Verdict::skip(std::move(rest));
    if (word == "accept" && !patterns_.means_failure(line) && !patterns_.means_failure(rest))
      return Verdict::accept(std::move(rest));
    Verdict verdict = patterns_.refusal({rest}, text);
    verdict.message = std::move(rest);
    return verdict;
  }

  std::string command_;
  AnswerPatterns patterns_;
  const std::atomic<bool>* interrupt_;
  std::optional<ChildProcess> child_;
  bool is_responsive_ = false;
};

}  // namespace

Subject batch_subject(const std::string& command, const Commands& settings,
                      const std::atomic<bool>* interrupt) {
  return {command, [=] { return std::make_unique<BatchRunner>(command, settings, interrupt); },
          [=](std::string_view text) { return pipe_into(line_for(text), command); },
          !settings.error_at.empty(), true};
}

}  // namespace twinparse::crosscheck
