#pragma once

// The engine that Flex and Bison generate from the files in grammar/. The *skeleton* is the code
// that Bison puts round its tables, and the *glue* is what each generated file includes to fit this
// engine. The *driver* holds the text and the place in it for both scanner and parser. A
// *precedence table* tells a trace which declaration settled each choice.

#include <iosfwd>
#include <vector>

#include "twinparse/engines/bison/driver.h"
#include "twinparse/engines/bison/precedence.h"

namespace twinparse::bison {

/// A Flex scanner and a Bison parser behind the interface of all engines.
class BisonEngine : public Parser {
 public:
  void scan(const Source& source, const LexemeSink& sink) override;
  void parse(const Source& source, ParseResult& result) override { run(source, result, nullptr); }
  void trace(const Source& source, ParseResult& result, const TraceSink& sink) override;

  Driver& driver() { return driver_; }
  TreeBuilder& tree() { return tree_; }

  /// The token that Bison gives this number.
  Token token_of(int symbol) const;

  /// Adds a syntax error at the last token.
  void report(Token found, TokenSet expected);

 protected:
  BisonEngine(const FlexFunctions& flex, const std::vector<Token>& symbols,
              const PrecedenceTable& precedence, ScanOptions options)
      : driver_(flex, options), symbols_(symbols), precedence_(precedence) {}

  /// Finds each of Bison's terminals by its alias, so a .y file may declare them in any order.
  static std::vector<Token> tokens_of_symbols(int count, const char* (*alias_of)(int symbol));

 private:
  /// Whether it accepts. If not, the tree holds what it had built so far.
  virtual bool run_quick_parser() = 0;
  virtual void run_exact_parser(std::ostream* debug_stream) = 0;

  void run(const Source& source, ParseResult& result, std::ostream* debug_stream);
  void run_exactly(const Source& source, DiagnosticList& errors, std::ostream* debug_stream);

  Driver driver_;
  TreeBuilder tree_;
  const std::vector<Token>& symbols_;
  const PrecedenceTable& precedence_;
  const Source* source_ = nullptr;
  DiagnosticList* errors_ = nullptr;
};

}  // namespace twinparse::bison
