// The part of every parser that is not about its language. Only a .y file includes it. The build
// defines TWINPARSE_LANGUAGE, and makes two parsers of each grammar. This is the exact one, which
// reports errors, recovers, traces and nests deeply. quick_glue.h has the other.
#pragma once

#ifndef TWINPARSE_IS_QUICK

#include <array>

#include "twinparse/engines/bison/bison_engine.h"
#include "twinparse/engines/bison/parsers.h"
#include "twinparse/engines/bison/skeleton_hooks.h"

#define yylex(value) next_token(*(value), driver, TWINPARSE_STACK_ENTRIES)

namespace twinparse::bison::TWINPARSE_LANGUAGE {

extern const FlexFunctions flex;
extern const PrecedenceTable precedence;
bool parse_quickly(Driver& driver, TreeBuilder& tree);

namespace {

struct EngineParser : parser {
  explicit EngineParser(BisonEngine& owner) : parser(owner.driver(), owner.tree()), engine(owner) {}

  BisonEngine& engine;
};

class LanguageEngine final : public BisonEngine {
 public:
  explicit LanguageEngine(ScanOptions options)
      : BisonEngine(flex, symbols(), precedence, options) {}

 private:
  static const std::vector<Token>& symbols() {
    static const std::vector<Token> tokens = tokens_of_symbols(parser::YYNTOKENS, [](int symbol) {
      return parser::symbol_name(static_cast<parser::symbol_kind_type>(symbol));
    });
    return tokens;
  }

  bool run_quick_parser() override { return parse_quickly(driver(), tree()); }

  void run_exact_parser(std::ostream* debug_stream) override {
    parser_.set_debug_level(debug_stream != nullptr ? 1 : 0);
    if (debug_stream != nullptr) parser_.set_debug_stream(*debug_stream);
    parser_.parse();
  }

  WithoutStackPrinting<EngineParser> parser_{*this};
};

int next_token(Phrase& value, Driver& driver, std::size_t stack_entries) {
  if (stack_entries > max_bison_stack_entries) throw StackIsFull();
  const int symbol = driver.next();
  value = {driver.token()};
  return symbol;
}

}  // namespace

void parser::report_syntax_error(const context& place) const {
  std::array<symbol_kind_type, YYNTOKENS> kinds;
  const int count = place.expected_tokens(kinds.data(), YYNTOKENS);
  BisonEngine& engine = static_cast<const EngineParser*>(this)->engine;
  TokenSet expected;
  for (int i = 0; i < count; ++i) expected.insert(engine.token_of(kinds[i]));
  engine.report(engine.token_of(place.token()), expected);
}

// The skeleton calls this for a syntax_error exception, which no action throws.
void parser::error(const std::string& message) { throw std::logic_error(message); }

std::unique_ptr<Parser> make_parser(ScanOptions options) {
  return std::make_unique<LanguageEngine>(options);
}

}  // namespace twinparse::bison::TWINPARSE_LANGUAGE

#endif
