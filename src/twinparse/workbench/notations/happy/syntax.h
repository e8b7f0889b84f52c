#pragma once

#include <string>
#include <vector>

#include "twinparse/syntax/source.h"
#include "twinparse/workbench/model/grammar.h"

/// A Happy file as it is written. Each name is its place in the source.
namespace twinparse::workbench::happy {

/// `expr`, or with arguments `sep(expr, ',')`.
struct Term {
  Span name{};
  std::vector<Term> arguments{};
};

struct Alternative {
  std::vector<Term> terms{};
  Span action{};
  Span precedence{};  ///< The name after `%prec`, or `%shift`; empty for neither.
};

struct Rule {
  Span name{};
  std::vector<Span> parameters{};
  std::vector<Alternative> alternatives{};
};

struct Level {
  Associativity associativity{};
  std::vector<Span> names{};
};

struct File {
  std::vector<Span> starts{};  ///< One for each `%name`; empty where it leaves the start out.
  std::vector<Span> tokens{};
  std::vector<Level> levels{};
  std::vector<Rule> rules{};
};

/// What the scanner and the parser share.
struct Scan {
  const Source& source;
  Span token{};  ///< The last one; of code and comments, the opening brace.
  std::uint32_t offset = 0;
  int brackets = 0;

  void advance(int length, bool starts_token);
  /// Throws LimitExceeded for one that is nested too deep.
  void open_bracket();
  /// These throw a GrammarError at `token`.
  [[noreturn]] void fail(const std::string& message) const;
  [[noreturn]] void fail_at_character() const;
};

/// `text` is that of `source`, or the same with parts blanked. Throws GrammarError.
File parse(const Source& source, std::string text);

}  // namespace twinparse::workbench::happy
