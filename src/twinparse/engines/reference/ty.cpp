#include "twinparse/engines/reference/descent.h"
#include "twinparse/engines/reference/parsers.h"

namespace twinparse::reference::ty {

using enum Token;

constexpr Lexicon lexicon{.tokens = {kw_bool, kw_int, arrow, left_paren, right_paren}};

namespace {

class Ty final : public Descent {
 public:
  using DescentOver::DescentOver;

 private:
  void start() override { ty(); }

  // ty ::= pty [ "->" ty ]
  Phrase ty() {
    const Rule rule(*this);
    const Phrase left = pty();
    return at(arrow) ? infix(left, &Ty::ty) : left;
  }

  // pty ::= "bool" | "int" | "(" ty ")"
  Phrase pty() {
    const Rule rule(*this);
    return at({kw_bool, kw_int}) ? leaf(Kind::type) : bracketed(&Ty::ty);
  }
};

}  // namespace

std::unique_ptr<Parser> make_parser(ScanOptions options) {
  Lexicon chosen = lexicon;
  chosen.needs_blanks = options.spaced_words;
  return std::make_unique<Ty>(chosen);
}

}  // namespace twinparse::reference::ty
