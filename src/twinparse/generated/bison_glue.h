// The part of every parser that is not about its language. Only a .y file includes it, and the
// build defines TWINPARSE_LANGUAGE.
#pragma once

#include <array>

#include "twinparse/generated/bison_engine.h"
#include "twinparse/generated/parsers.h"

// This expands inside parser::parse(), the only place from which the stack can be seen.
#define yylex(value) next_token(*(value), driver, yystack_.size())

namespace twinparse::generated::TWINPARSE_LANGUAGE {

static int scan(Driver& driver, void* yyscanner);
extern const FlexFunctions flex;
extern const PrecedenceTable precedence;

static int next_token(Phrase& value, Driver& driver, std::size_t stack_entries) {
  if (stack_entries > max_bison_stack_entries) throw StackIsFull();
  const int symbol = driver.found(scan(driver, driver.flex_state()));
  value = {driver.token()};
  return symbol;
}

/// The skeleton's trace prints the whole stack at each step, which is quadratic on deep input.
class QuietParser final : public parser {
 public:
  QuietParser(BisonEngine& owner, Driver& driver, TreeBuilder& tree)
      : parser(driver, tree), engine(owner) {}

  BisonEngine& engine;

 private:
  void yy_stack_print_() const override {}
};

class Engine final : public BisonEngine {
 public:
  explicit Engine(ScanOptions options) : BisonEngine(flex, symbols(), precedence, options) {}

 private:
  static const std::vector<Token>& symbols() {
    static const std::vector<Token> tokens = tokens_of_symbols(parser::YYNTOKENS, [](int symbol) {
      return parser::symbol_name(static_cast<parser::symbol_kind_type>(symbol));
    });
    return tokens;
  }

  // With the scanner and the stack operations inline, values stay in registers.
  [[gnu::flatten]] void run_parser(std::ostream* debug_stream) override {
    parser_.set_debug_level(debug_stream != nullptr);
    if (debug_stream != nullptr) parser_.set_debug_stream(*debug_stream);
    parser_.parser::parse();
  }

  QuietParser parser_{*this, driver(), tree()};
};

void parser::report_syntax_error(const context& place) const {
  std::array<symbol_kind_type, YYNTOKENS> kinds;
  const int count = place.expected_tokens(kinds.data(), YYNTOKENS);
  BisonEngine& engine = static_cast<const QuietParser*>(this)->engine;
  TokenSet expected;
  for (int i = 0; i < count; ++i) expected.insert(engine.token_of(kinds[i]));
  engine.report(engine.token_of(place.token()), expected);
}

// The skeleton calls this for a syntax_error exception, which no action throws.
void parser::error(const std::string& message) { throw std::logic_error(message); }

std::unique_ptr<Parser> make_parser(ScanOptions options) {
  return std::make_unique<Engine>(options);
}

}  // namespace twinparse::generated::TWINPARSE_LANGUAGE
