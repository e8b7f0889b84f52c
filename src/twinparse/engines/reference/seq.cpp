#include "twinparse/engines/reference/descent.h"
#include "twinparse/engines/reference/parsers.h"

namespace twinparse::reference::seq {

using enum Token;

constexpr Lexicon lexicon{.tokens = {zero, one, two}};

namespace {

class Seq final : public Descent {
 public:
  using DescentOver::DescentOver;

 private:
  void start() override { s(); }

  // s ::= "0" | "1" s | "2" s s
  Phrase s() {
    const Rule rule(*this);
    if (at(zero)) return tree.node(Kind::a, take());
    if (at(one)) return prefix(Kind::b, &Seq::s);
    if (!at(two)) return fail();
    const Phrase first = take();
    const Phrase left = s();
    return tree.node(Kind::c, first, left, s());
  }
};

}  // namespace

std::unique_ptr<Parser> make_parser(ScanOptions /*options*/) {
  return std::make_unique<Seq>(lexicon);
}

}  // namespace twinparse::reference::seq
