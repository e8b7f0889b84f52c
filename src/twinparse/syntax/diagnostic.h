#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "twinparse/syntax/source.h"
#include "twinparse/syntax/stated_limits.h"
#include "twinparse/syntax/token_set.h"

namespace twinparse {

/// Another place that helps to understand a diagnostic.
struct Note {
  Span span;
  std::string message;
};

/// An error or a warning, as a value.
struct Diagnostic {
  Span span;
  std::string message;
  std::vector<Note> notes;
  std::optional<Token> found;  ///< Set for a syntax error only.
  TokenSet expected;           ///< Exactly the tokens that could stand in place of `found`.
  bool is_limit = false;       ///< The input may be right, but it passes a stated limit.
};

/// The error at the first token that no sentence can continue with.
Diagnostic syntax_error(const Source& source, Lexeme found, TokenSet expected);

/// The message should have the word "limit" and name it.
Diagnostic limit_error(Span span, std::string message);

/// The first `max_diagnostics` diagnostics of an input, and a count of the others.
class DiagnosticList {
 public:
  void add(Diagnostic diagnostic);
  void clear() {
    kept_.clear();
    omitted_ = 0;
  }

  bool empty() const { return kept_.empty(); }
  std::size_t size() const { return kept_.size(); }
  std::size_t omitted() const { return omitted_; }
  bool has_limit() const { return !empty() && kept_.back().is_limit; }

  const Diagnostic& front() const { return kept_.front(); }
  auto begin() const { return kept_.begin(); }
  auto end() const { return kept_.end(); }
  auto begin() { return kept_.begin(); }
  auto end() { return kept_.end(); }

 private:
  std::vector<Diagnostic> kept_;
  std::size_t omitted_ = 0;
};

}  // namespace twinparse
