#include <charconv>

#include "twinparse/engines/reference/descent.h"
#include "twinparse/engines/reference/parsers.h"

namespace twinparse::reference::prelin {

constexpr Lexicon lexicon{.tokens = {Token::integer}};

namespace {

class Prelin final : public Descent {
 public:
  using DescentOver::DescentOver;

 private:
  void start() override { t(); }

  // t ::= an integer n, then n times t
  Phrase t() {
    const Rule rule(*this);
    Phrase whole = require(Token::integer);
    const std::string_view digits = text_of(whole);
    std::uint64_t count = UINT64_MAX;  // It stays so for a larger number: no input has that many.
    std::from_chars(digits.data(), digits.data() + digits.size(), count);
    for (; count > 0 && !has_failed(); --count) whole = join(whole, t());
    return tree.node(Kind::t, whole);
  }
};

}  // namespace

std::unique_ptr<Parser> make_parser(ScanOptions /*options*/) {
  return std::make_unique<Prelin>(lexicon);
}

}  // namespace twinparse::reference::prelin
