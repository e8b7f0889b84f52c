#include "twinparse/engines/reference/descent.h"
#include "twinparse/engines/reference/parsers.h"

namespace twinparse::reference::ty_prefix {

using enum Token;

constexpr Lexicon lexicon{.tokens = {kw_bool, kw_int, arrow}};

namespace {

class TyPrefix final : public Descent {
 public:
  using DescentOver::DescentOver;

 private:
  void start() override { ty(); }

  // ty ::= "bool" | "int" | "->" ty ty
  Phrase ty() {
    const Rule rule(*this);
    if (at({kw_bool, kw_int})) return leaf(Kind::type);
    if (!at(arrow)) return fail();
    const Phrase first = take();
    const Phrase from = ty();
    return tree.node(Kind::arrow, first, from, ty());
  }
};

}  // namespace

std::unique_ptr<Parser> make_parser(ScanOptions options) {
  Lexicon chosen = lexicon;
  chosen.needs_blanks = options.spaced_words;
  return std::make_unique<TyPrefix>(chosen);
}

}  // namespace twinparse::reference::ty_prefix
