#pragma once

#include <atomic>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace twinparse::crosscheck {

using Seconds = std::chrono::duration<double>;

inline constexpr std::size_t default_count = 2000;

/// The run could not be made: a bad option or file, or a command that does not work.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Part `index` of a run that is split into `count` parts. Parts are numbered from 1.
struct Shard {
  std::size_t index = 1;
  std::size_t count = 1;
};

struct Progress {
  std::size_t inputs = 0;
  std::size_t findings = 0;
  double fraction = 0;  ///< of the count or the time, whichever is nearer its end
};

/// Each member is the option with that name in docs/reference/crosscheck.md.
struct Options {
  std::string grammar{};  ///< the path of a Bison or EBNF file
  std::string scanner{};
  std::string words{};
  std::string start{};
  bool letters = false;
  std::vector<std::string> skip{};
  std::string input_template = "%";

  std::optional<std::size_t> count{};  ///< without `time`, at least `default_count`
  std::optional<Seconds> time{};
  std::size_t max_length = 40;
  std::uint64_t seed = 1;
  Shard shard{};
  std::size_t jobs = 1;  ///< with more than 1, a `ParserUnderTest` is called from several threads

  bool check_grouping = false;
  std::string brackets = "( )";

  std::string known{};
  bool update_known = false;

  /// Once this is true, the run ends with what it has found. A signal handler may set it.
  const std::atomic<bool>* interrupt = nullptr;
  /// Called now and then, on the thread that started the run.
  std::function<void(const Progress&)> on_progress{};

  bool require_coverage = false;
  std::vector<std::string> corpus{};  ///< files and folders
  std::vector<std::string> keywords{};
  bool lexical = false;
  std::string write_words{};
};

/// Parsers to test as programs.
struct Commands {
  std::vector<std::string> lines{};  ///< for `sh -c`: one, or two to compare with each other
  bool batch = false;
  Seconds timeout{5};
  std::string reject_pattern{};
  std::string suffix{};  ///< how the name of the file that replaces `{}` ends
  std::string ignore_pattern{};
  std::string crash_pattern{};
  std::string error_at{};
};

}  // namespace twinparse::crosscheck
