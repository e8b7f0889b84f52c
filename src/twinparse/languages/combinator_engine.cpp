#include "twinparse/languages/combinator_engine.h"

#include "twinparse/engines/combinator/grammars.h"
#include "twinparse/engines/reference/parsers.h"

namespace twinparse {
namespace {

class CombinatorEngine final : public Parser {
 public:
  using Grammar = decltype(combinator::parse_calc);

  CombinatorEngine(std::unique_ptr<Parser> scanner, Grammar& grammar)
      : scanner_(std::move(scanner)), grammar_(grammar) {}

  void scan(const Source& source, const LexemeSink& sink) override { scanner_->scan(source, sink); }

  void parse(const Source& source, ParseResult& result) override {
    grammar_(source, lexemes_of(source), result, nullptr);
  }

  void trace(const Source& source, ParseResult& result, const TraceSink& sink) override {
    grammar_(source, lexemes_of(source), result, &sink);
  }

 private:
  std::span<const Lexeme> lexemes_of(const Source& source) {
    lexemes_.truncate(0);
    scan(source, [this](Lexeme lexeme) {
      lexemes_.push_back(lexeme);
      return true;
    });
    return lexemes_;
  }

  std::unique_ptr<Parser> scanner_;
  Grammar& grammar_;
  PageVector<Lexeme> lexemes_;
};

}  // namespace

std::unique_ptr<Parser> make_combinator_calc(ScanOptions options) {
  return std::make_unique<CombinatorEngine>(reference::calc::make_parser(options),
                                            combinator::parse_calc);
}

std::unique_ptr<Parser> make_combinator_prelin(ScanOptions options) {
  return std::make_unique<CombinatorEngine>(reference::prelin::make_parser(options),
                                            combinator::parse_prelin);
}

}  // namespace twinparse
