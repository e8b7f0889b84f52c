#include "twinparse/engines/reference/descent.h"
#include "twinparse/engines/reference/parsers.h"

namespace twinparse::reference::ty_left {

using enum Token;

constexpr Lexicon lexicon{.tokens = {kw_bool, kw_int, arrow, left_paren, right_paren}};

namespace {

class TyLeft final : public Descent {
 public:
  using DescentOver::DescentOver;

 private:
  void start() override { ty(); }

  // ty ::= pty { "->" pty }
  Phrase ty() {
    const Rule rule(*this);
    return left_chain(&TyLeft::pty, {arrow});
  }

  // pty ::= "bool" | "int" | "(" ty ")"
  Phrase pty() {
    const Rule rule(*this);
    return at({kw_bool, kw_int}) ? leaf(Kind::type) : bracketed(&TyLeft::ty);
  }
};

}  // namespace

std::unique_ptr<Parser> make_parser(ScanOptions options) {
  Lexicon chosen = lexicon;
  chosen.needs_blanks = options.spaced_words;
  return std::make_unique<TyLeft>(chosen);
}

}  // namespace twinparse::reference::ty_left
