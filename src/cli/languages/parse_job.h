#pragma once

// The commands for the built-in languages. An *input* is a file, the text of `-e`, or one line
// under `--lines`. A *job* parses the inputs of one file with one parser, and the command prints an
// answer for each.

#include <memory>
#include <optional>

#include "cli/frame/console.h"
#include "twinparse/languages/compare.h"
#include "twinparse/print/json.h"

namespace twinparse::cli {

/// How a command reads and answers its inputs.
struct InputSettings {
  std::optional<Engine> engine;
  ScanOptions scan;
  bool is_json = false;
};

/// One input after another of one file, with the parser that they share.
class ParseJob {
 public:
  ParseJob(const Language& language, const InputSettings& settings, Console& console)
      : language_(language), settings_(settings), console_(console) {}

  void move_to(const Source& source);

  const Language& language() const { return language_; }
  const Source& source() const { return *source_; }
  Console& console() const { return console_; }
  bool is_json() const { return settings_.is_json; }

  /// The chosen engine.
  Parser& parser();
  Comparer& comparer();

  /// Parses, with a trace if there is a sink, and reports the warnings and errors. Anything but
  /// `done` means that the input has had its answer.
  ExitStatus parse(const TraceSink* sink = nullptr);

  /// The tree after `parse` was done.
  const Tree& tree() const { return result_.tree; }
  NodeView root() const { return tree().root(source().text()); }

  /// Takes a parse of a part of the input for its own.
  void adopt(ParseResult& result);

  /// Reports further warnings, or keeps them for the answer in JSON.
  void warn(const DiagnosticList& warnings);

  /// Answers with errors, in JSON if that is the format.
  ExitStatus reject(const DiagnosticList& errors);

  /// Answers with a line of JSON: `ok`, what `write_members` adds, and the warnings.
  void answer_in_json(bool is_ok, const std::function<void(JsonWriter&)>& write_members);

 private:
  const Language& language_;
  const InputSettings& settings_;
  Console& console_;
  const Source* source_ = nullptr;
  std::unique_ptr<Parser> parser_;
  std::optional<Comparer> comparer_;
  ParseResult result_;
};

}  // namespace twinparse::cli
