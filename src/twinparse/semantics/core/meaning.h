#pragma once

// What all checkers and evaluators share. The *meaning* of a language is its *static rules*, which
// are checked without running anything, and its evaluator. A name is *free* if neither the program
// nor the language declares it, and a *definition* gives it a value from outside. *Settings* go
// into a check or a run, and a *result* comes out. Inside, an error is thrown as a *failure*;
// callers get it as a diagnostic in the result.

#include <atomic>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "twinparse/syntax/diagnostic.h"
#include "twinparse/syntax/source.h"
#include "twinparse/syntax/tree.h"

namespace twinparse::semantics {

/// What a program gets from outside.
struct Settings {
  /// Values for free names, as text: a number, or a Boolean in f and d.
  std::map<std::string, std::string, std::less<>> definitions;

  bool real = false;                ///< calc: read every number as a double.
  bool record_assignments = false;  ///< Pascal: fill in `Result::assignments`.

  /// Pascal: gets each line of output, with its line end.
  std::function<void(std::string_view line)> write = [](std::string_view) {};

  /// Pascal: gives the next word of input for the named variable, and none at the end.
  std::function<std::optional<std::string>(std::string_view variable)> read = [](std::string_view) {
    return std::nullopt;
  };

  /// A signal handler or another thread may set this to end the run with an error.
  const std::atomic<bool>* interrupt = nullptr;

  /// Pascal: drops the rest of the line of input, as `readln` does.
  std::function<void()> skip_line = [] {};

  /// Pascal: only `writeln` ends a line, so the function `write` may get part of one.
  bool iso_write = false;
};

struct Assignment {
  std::uint32_t variable;  ///< An index into `Result::variables`.
  std::int64_t value;
};

struct Result {
  DiagnosticList errors;
  std::string value;  ///< As the language writes it. Empty for Pascal, and after a mere check.
  std::string type;   ///< Of a program in f.
  std::vector<std::string> variables;  ///< Pascal's, each as it is first spelt.
  PageVector<Assignment> assignments;  ///< Oldest first.
  DiagnosticList warnings;             ///< Where the result may not be what the author meant.

  bool ok() const { return errors.empty(); }
};

/// The static rules and the evaluator of one language. Each function takes a tree that was parsed
/// from `source` in that language without an error, and may be called from many threads at once.
/// A definition that is no value of the language throws std::invalid_argument.
class Meaning {
 public:
  virtual ~Meaning() = default;

  /// The names that the program uses and that neither it nor the language declares, sorted.
  virtual std::vector<std::string> free_names(const Source& source, const Tree& tree) const = 0;

  /// Applies the static rules, and runs nothing.
  Result check(const Source& source, const Tree& tree, const Settings& settings = {}) const;

  /// False for a language that has only static rules. Its `run` gives an error.
  virtual bool can_run() const { return true; }

  /// Checks, and runs the program if that finds no error.
  Result run(const Source& source, const Tree& tree, const Settings& settings = {}) const;

 protected:
  enum class Goal { check, run };

 private:
  Result attempt(Goal goal, NodeView root, const Settings& settings) const;

  /// Adds static errors to `result`, and throws a Failure for an error in the run.
  virtual void interpret(Goal goal, NodeView root, const Settings& settings,
                         Result& result) const = 0;
};

}  // namespace twinparse::semantics
