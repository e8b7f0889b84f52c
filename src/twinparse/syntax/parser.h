#pragma once

#include <functional>
#include <string_view>

#include "twinparse/syntax/diagnostic.h"
#include "twinparse/syntax/source.h"
#include "twinparse/syntax/tree.h"

namespace twinparse {

/// Variations of the scanners. A language ignores those that are not about it.
struct ScanOptions {
  bool digits_in_names = false;  ///< f and arith: `x1` is one name.
  bool spaced_words = false;     ///< The type languages: `intbool` is an error.
};

struct ParseResult {
  Tree tree;  ///< Empty if there is an error.
  DiagnosticList errors;
  DiagnosticList warnings;

  bool ok() const { return errors.empty(); }

  /// Keeps the memory for the next input.
  void clear() {
    tree.clear();
    errors.clear();
    warnings.clear();
  }
};

/// Gets each token, and answers whether it wants more.
using LexemeSink = std::function<bool(Lexeme)>;

/// Gets each step of a parse as one line, without a line end.
using TraceSink = std::function<void(std::string_view)>;

/// What every engine offers for a language. One object serves many inputs with no set-up between
/// them, but only one thread at a time.
class Parser {
 public:
  virtual ~Parser() = default;

  /// Gives `sink` each token, lexical errors too, and last the end of input.
  virtual void scan(const Source& source, const LexemeSink& sink) = 0;

  /// Replaces `result`, and reuses its memory.
  virtual void parse(const Source& source, ParseResult& result) = 0;

  /// Parses, and tells `sink` each step.
  virtual void trace(const Source& source, ParseResult& result, const TraceSink& sink) = 0;
};

}  // namespace twinparse
