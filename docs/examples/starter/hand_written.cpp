// Recursive descent with a scanner of its own: a shared scanner would hide its own bugs.
#include "filter.h"

namespace filter {
namespace {

constexpr int max_depth = 1000;

bool is_blank(char c) { return c == ' ' || c == '\t' || c == '\r' || c == '\n'; }
bool is_digit(char c) { return c >= '0' && c <= '9'; }
bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_'; }
bool is_letter_or_digit(char c) { return is_letter(c) || is_digit(c); }

bool is_keyword(std::string_view word) {
  return word == "or" || word == "and" || word == "not" || word == "in";
}

class Descent {
 public:
  explicit Descent(std::string_view text) : text_(text) { take(); }

  Tree parse() {
    disjunction();
    if (!at("")) fail();
    return tree_.finish();
  }

 private:
  // disjunction ::= conjunction { "or" conjunction }
  Phrase disjunction() {
    Phrase left = conjunction();
    while (accept("or")) left = tree_.node(kind::either, left, conjunction());
    return left;
  }

  // conjunction ::= operand { "and" operand }
  Phrase conjunction() {
    Phrase left = operand();
    while (accept("and")) left = tree_.node(kind::both, left, operand());
    return left;
  }

  // operand ::= negation | group | test
  Phrase operand() {
    if (++depth_ > max_depth) throw SyntaxError(next_.begin, "the limit on nesting is passed");
    const Phrase result = at("not") ? negation() : at("(") ? group() : test();
    --depth_;
    return result;
  }

  // negation ::= "not" operand
  Phrase negation() {
    const Phrase word = take();
    return tree_.node(kind::negation, word, operand());
  }

  // group ::= "(" disjunction ")"
  Phrase group() {
    const Phrase open = take();
    const Phrase inner = disjunction();
    return join(open, inner, require(")"));
  }

  // test ::= name ("=" | "<" | ">") value | name "in" "[" value { "," value } "]"
  Phrase test() {
    const Phrase field = name();
    if (accept("=")) return tree_.node(kind::equal, field, value());
    if (accept("<")) return tree_.node(kind::less, field, value());
    if (accept(">")) return tree_.node(kind::greater, field, value());
    require("in");
    require("[");
    Phrase values = value();
    while (accept(",")) values = join(values, value());
    return tree_.node(kind::member, field, values, require("]"));
  }

  // value ::= number | name
  Phrase value() { return starts_with(is_digit) ? tree_.leaf(kind::number, take()) : name(); }

  Phrase name() {
    if (!starts_with(is_letter) || is_keyword(next_.in(text_))) fail();
    return tree_.leaf(kind::name, take());
  }

  // The next token is known by its text, which is empty at the end.
  bool at(std::string_view token) const { return next_.in(text_) == token; }
  bool starts_with(bool (*is_wanted)(char)) const {
    return !at("") && is_wanted(text_[next_.begin]);
  }

  bool accept(std::string_view token) {
    if (!at(token)) return false;
    take();
    return true;
  }

  Phrase require(std::string_view token) {
    if (!at(token)) fail();
    return take();
  }

  [[noreturn]] void fail() const { throw SyntaxError(next_.begin); }

  /// Returns the next token, and scans the one after it.
  Phrase take() {
    const Phrase taken{next_};
    extend_over(is_blank);
    next_.begin = next_.end;
    if (next_.end < text_.size()) ++next_.end;
    if (starts_with(is_letter)) extend_over(is_letter_or_digit);
    if (starts_with(is_digit)) extend_over(is_digit);
    return taken;
  }

  void extend_over(bool (*is_wanted)(char)) {
    while (next_.end < text_.size() && is_wanted(text_[next_.end])) ++next_.end;
  }

  std::string_view text_;
  twinparse::Span next_;
  twinparse::TreeBuilder tree_;
  int depth_ = 0;
};

}  // namespace

Tree parse_by_hand(std::string_view text) { return Descent(text).parse(); }

}  // namespace filter
