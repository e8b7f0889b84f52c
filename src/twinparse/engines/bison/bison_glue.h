// The part of every parser that is not about its language. Only a .y file includes it. The build
// defines TWINPARSE_LANGUAGE, and compiles each parser twice, as skeleton_hooks.h explains.
#pragma once

#include <array>

#include "twinparse/engines/bison/bison_engine.h"
#include "twinparse/engines/bison/parsers.h"

#define yylex(value) next_token(*(value), driver, TWINPARSE_STACK_ENTRIES)

namespace twinparse::bison::TWINPARSE_LANGUAGE {

void run_with_trace(BisonEngine& engine, std::ostream& debug_stream);

namespace {

struct EngineParser : parser {
  explicit EngineParser(BisonEngine& owner) : parser(owner.driver(), owner.tree()), engine(owner) {}

  BisonEngine& engine;
};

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

#if YYDEBUG

static int next_symbol(Driver& driver) { return driver.next(); }

void run_with_trace(BisonEngine& engine, std::ostream& debug_stream) {
  WithoutStackPrinting<EngineParser> quiet(engine);
  quiet.set_debug_stream(debug_stream);
  quiet.set_debug_level(1);
  quiet.parse();
}

#else

static int scan(Driver& driver, void* yyscanner);
extern const FlexFunctions flex;
extern const PrecedenceTable precedence;

static int next_symbol(Driver& driver) { return driver.found(scan(driver, driver.flex_state())); }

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

  // With the scanner and the stack operations inline, values stay in registers.
  [[gnu::flatten]] void run_parser() override { parser_.parser::parse(); }
  void run_traced_parser(std::ostream& stream) override { run_with_trace(*this, stream); }

  EngineParser parser_{*this};
};

std::unique_ptr<Parser> make_parser(ScanOptions options) {
  return std::make_unique<LanguageEngine>(options);
}

#endif

static int next_token(Phrase& value, Driver& driver, std::size_t stack_entries) {
  if (stack_entries > max_bison_stack_entries) throw StackIsFull();
  const int symbol = next_symbol(driver);
  value = {driver.token()};
  return symbol;
}

}  // namespace twinparse::bison::TWINPARSE_LANGUAGE
