#include "twinparse/engines/bison/bison_engine.h"

#include "twinparse/engines/bison/bison_trace.h"
#include "twinparse/syntax/trace_text.h"

namespace twinparse::bison {

std::vector<Token> BisonEngine::tokens_of_symbols(int count, const char* (*alias_of)(int symbol)) {
  // Symbol 0 is the end. Those with no token, such as YYUNDEF, stand for the scanner's fault.
  std::vector<Token> tokens{Token::end_of_input};
  for (int symbol = 1; symbol < count; ++symbol) {
    tokens.push_back(token_named(alias_of(symbol)).value_or(Token::invalid_character));
  }
  return tokens;
}

Token BisonEngine::token_of(int symbol) const {
  const Token token = symbols_[static_cast<std::size_t>(symbol)];
  return token == Token::invalid_character ? driver_.fault() : token;
}

void BisonEngine::scan(const Source& source, const LexemeSink& sink) {
  driver_.start(source);
  for (;;) {
    const Token token = token_of(driver_.next());
    if (!sink({token, driver_.token()}) || token == Token::end_of_input) return;
  }
}

void BisonEngine::trace(const Source& source, ParseResult& result, const TraceSink& sink) {
  const std::vector<Lexeme> lexemes = trace_text::lexemes_of(*this, source);
  narrate_debug_stream(source, lexemes, precedence_, sink,
                       [&](std::ostream& stream) { run(source, result, &stream); });
}

void BisonEngine::report(Token found, TokenSet expected) {
  errors_->add(syntax_error(*source_, {found, driver_.token()}, expected));
}

void BisonEngine::run(const Source& source, ParseResult& result, std::ostream* debug_stream) {
  result.clear();
  tree_.start(std::move(result.tree));
  driver_.start(source);
  if (debug_stream != nullptr || !run_quick_parser())
    run_exactly(source, result.errors, debug_stream);
  result.tree = tree_.finish();
  if (!result.ok()) result.tree.clear();
}

void BisonEngine::run_exactly(const Source& source, DiagnosticList& errors,
                              std::ostream* debug_stream) {
  source_ = &source;
  errors_ = &errors;
  tree_.start(tree_.finish());
  driver_.start(source);
  try {
    run_exact_parser(debug_stream);
  } catch (const StackIsFull&) {
    errors_->add(limit_error(driver_.token(), "the nesting passes the Bison parser's limit of " +
                                                  std::to_string(max_bison_stack_entries) +
                                                  " stack entries"));
  }
}

}  // namespace twinparse::bison
