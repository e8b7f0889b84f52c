// Starts the command once for each input.

#include <fmt/core.h>

#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <filesystem>
#include <fstream>

#include "twinparse/crosscheck/model/text.h"
#include "twinparse/crosscheck/running/answer_patterns.h"
#include "twinparse/crosscheck/running/runner.h"
#include "twinparse/support/child_process.h"

namespace twinparse::crosscheck {
namespace {

constexpr std::string_view placeholder = "{}";

/// Puts `path` for each `{}`, quoted to suit the quotes that the `{}` stands in.
std::string with_path(std::string_view command, std::string_view path) {
  const std::string word = shell_word(path);
  std::string result;
  std::string quote;
  while (!command.empty()) {
    const bool is_pair = command.starts_with(placeholder) || (command[0] == '\\' && quote != "'");
    const std::string_view item = command.substr(0, is_pair ? 2 : 1);
    command.remove_prefix(item.size());
    if (item == placeholder) {
      result += word == path ? word : fmt::format("{0}{1}{0}", quote, word);
      continue;
    }
    if (item == quote) {
      quote.clear();
    } else if (quote.empty() && (item == "'" || item == "\"")) {
      quote = item;
    }
    result += item;
  }
  return result;
}

std::string with_final_newline(std::string_view text) {
  return std::string(text) + (text.ends_with('\n') ? "" : "\n");
}

/// A folder, not a file, since compilers leave their output beside their input.
class TemporaryFolder {
 public:
  TemporaryFolder() {
    const char* const chosen = std::getenv("TMPDIR");
    const std::string parent = chosen != nullptr && *chosen != '\0' ? chosen : "/tmp";
    path_ = std::filesystem::absolute(parent + "/twinparse-XXXXXX").string();
    if (mkdtemp(path_.data()) == nullptr) {
      throw Error(
          fmt::format("cannot make a temporary folder in '{}': {}", parent, std::strerror(errno)));
    }
  }
  TemporaryFolder(const TemporaryFolder&) = delete;
  TemporaryFolder& operator=(const TemporaryFolder&) = delete;
  ~TemporaryFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
  }

  const std::string& path() const { return path_; }

 private:
  std::string path_;
};

class ProcessRunner final : public Runner {
 public:
  ProcessRunner(const std::string& command, const Commands& settings,
                const std::atomic<bool>* interrupt)
      : command_(command), patterns_(settings), interrupt_(interrupt) {
    if (command.find(placeholder) != std::string::npos) {
      path_ = folder_.emplace().path() + "/input" + settings.suffix;
      command_ = with_path(command, path_);
    }
  }

  Verdict run(std::string_view text, Seconds timeout) override {
    const std::string input = with_final_newline(text);
    if (folder_) write_file(input);
    ChildProcess child(command_, interrupt_);
    child.send(folder_ ? std::string_view() : input, true);
    const Clock::time_point deadline = deadline_after(timeout);
    while (child.exchange(deadline) && !child.ending()) {
    }
    return child.ending() ? verdict_of(child, *child.ending(), input)
                          : hang_verdict(child, timeout);
  }

 private:
  void write_file(const std::string& input) const {
    // A new file is faster than a truncated one, which some file systems flush on closing.
    std::error_code absent;
    std::filesystem::remove(path_, absent);
    std::ofstream file(path_, std::ios::binary);
    if (!file.write(input.data(), std::ssize(input)).flush()) {
      throw Error(fmt::format("cannot write the temporary file '{}'", path_));
    }
  }

  Verdict verdict_of(ChildProcess& child, const Ending& ending, std::string_view input) const {
    // An error often comes last, after any amount of other output.
    const std::string output = without_path(child.output().text + child.output().tail);
    const std::string errors = without_path(child.errors().text + child.errors().tail);
    const bool is_in_output = patterns_.means_failure(output);
    if (ending.signal == 0 && ending.status == 0 && !is_in_output &&
        !patterns_.means_failure(errors)) {
      return Verdict::accept(comparable(child.output()));
    }
    const std::string said = excerpt(is_in_output || trim(errors).empty() ? output : errors);
    Verdict verdict = ending.signal == 0 ? patterns_.refusal({errors, output, said}, input)
                                         : Verdict{Verdict::Status::crashed};
    verdict.message = ending.describe() + (said.empty() ? "" : ": ") + said;
    return verdict;
  }

  /// The temporary path differs between runners.
  [[nodiscard]] std::string without_path(const std::string& text) const {
    return folder_ ? replace_all(text, path_, placeholder) : text;
  }

  [[nodiscard]] std::string comparable(const Capture& capture) const {
    std::string text = without_path(capture.text);
    if (capture.dropped > 0) {
      text += fmt::format("[{} more bytes, hash {:x}]", capture.dropped, capture.dropped_hash);
    }
    return text;
  }

  std::string command_;
  AnswerPatterns patterns_;
  const std::atomic<bool>* interrupt_;
  std::optional<TemporaryFolder> folder_;
  std::string path_;
};

std::string reproduce(const std::string& command, const std::string& suffix,
                      std::string_view text) {
  if (command.find(placeholder) == std::string::npos) {
    return pipe_into(with_final_newline(text), command);
  }
  const std::string file = "crosscheck-input" + suffix;
  return fmt::format("{} > {}; {}", printing_command(with_final_newline(text)), shell_word(file),
                     with_path(command, file));
}

}  // namespace

Verdict hang_verdict(ChildProcess& child, Seconds timeout) {
  std::string message = fmt::format("no answer in {:g} s", timeout.count());
  if (child.output().dropped + child.errors().dropped > 0) {
    message += fmt::format(", and a flood of output past the cap of {} bytes", Capture::cap);
  }
  return {Verdict::Status::hung, {}, std::move(message)};
}

Subject process_subject(const std::string& command, const Commands& settings,
                        const std::atomic<bool>* interrupt) {
  return {command, [=] { return std::make_unique<ProcessRunner>(command, settings, interrupt); },
          [=](std::string_view text) { return reproduce(command, settings.suffix, text); },
          !settings.error_at.empty()};
}

}  // namespace twinparse::crosscheck
