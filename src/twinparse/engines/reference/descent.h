#pragma once

// The hand-written engine. A *descent* is a recursive-descent parser, with one function for each
// *rule*. A language's *lexicon* lists its tokens, and the scanner is made from it. The *expected
// set* is the tokens that the rules have tried in vain since the last one was taken.

#include <cstddef>

#include "twinparse/engines/reference/scanner.h"
#include "twinparse/syntax/parser.h"
#include "twinparse/syntax/tree_builder.h"

namespace twinparse::reference {

class DescentTrace;

/// What all recursive-descent parsers share. A language adds one function a rule.
///
/// A rule needs no code for errors. After the first, the next token is one that nothing accepts, so
/// every loop ends and every call returns.
template <class Tokens>
class DescentOver : public Parser {
 public:
  /// The arguments are the scanner's.
  template <class... Arguments>
  explicit DescentOver(const Arguments&... arguments) : scanner_(arguments...) {}

  void scan(const Source& source, const LexemeSink& sink) override;
  void parse(const Source& source, ParseResult& result) override;
  void trace(const Source& source, ParseResult& result, const TraceSink& sink) override;

 protected:
  /// Each rule function starts with one: `const Rule rule(*this);`. It counts the depth, and the
  /// same comparison serves the trace, which so costs nothing while it is off.
  class Rule {
   public:
    explicit Rule(DescentOver& parser, const char* name = __builtin_FUNCTION()) : parser_(parser) {
      if (++parser_.calls_ > parser_.unwatched_calls_) [[unlikely]] {
        parser_.watch_call(name);
      }
    }
    Rule(const Rule&) = delete;
    Rule& operator=(const Rule&) = delete;
    ~Rule() {
      if (parser_.calls_-- > parser_.unwatched_calls_) [[unlikely]] {
        parser_.watch_return();
      }
    }

   private:
    DescentOver& parser_;
  };

  /// Whether the next token is one of these. If not, they count as expected. Inline, the set is a
  /// constant.
  [[gnu::always_inline]] bool at(TokenSet tokens) {
    if (tokens.contains(next_.token)) return true;
    expected_ |= tokens;
    return false;
  }
  [[gnu::always_inline]] bool at(Token token) {
    if (next_.token == token) return true;
    expected_.insert(token);
    return false;
  }

  Token next_token() const { return next_.token; }

  [[gnu::always_inline]] Phrase take() {
    last_ = next_.span;
    next_ = scanner_.next();
    expected_ = {};
    return {last_};
  }

  [[gnu::always_inline]] bool accept(Token token) {
    if (!at(token)) return false;
    take();
    return true;
  }

  [[gnu::always_inline]] Phrase require(Token token) { return at(token) ? take() : fail(); }

  /// Reports the next token, with all that was tried in its place.
  Phrase fail();
  bool has_failed() const { return has_failed_; }

  /// The token that was taken last.
  Phrase last() const { return {last_}; }

  /// The empty phrase at the start of the next token.
  Phrase before_next() const { return {{next_.span.begin, next_.span.begin}}; }

  std::string_view text_of(Phrase phrase) const { return source_->text(phrase.span); }

  /// Takes the next token as a leaf.
  [[gnu::always_inline]] Phrase leaf(Kind kind) { return tree.leaf(kind, take()); }
  Phrase require_name() { return at(Token::name) ? leaf(Kind::name) : fail(); }

  /// token rule
  template <class Language>
  Phrase following(Token token, Phrase (Language::*rule)()) {
    return accept(token) ? call(rule) : fail();
  }

  /// op operand
  template <class Language>
  Phrase prefix(Kind kind, Phrase (Language::*operand)()) {
    const Phrase op = take();
    return tree.node(kind, op, call(operand));
  }

  /// op operand, after `left`
  template <class Language>
  Phrase infix(Phrase left, Phrase (Language::*operand)()) {
    const Kind kind = binary_kind(next_.token);
    take();
    return tree.node(kind, left, call(operand));
  }

  /// operand { op operand }: the loop that stands for left recursion.
  template <class Language>
  Phrase left_chain(Phrase (Language::*operand)(), TokenSet operators) {
    Phrase left = call(operand);
    while (at(operators)) left = infix(left, operand);
    return left;
  }

  /// item { separator item }
  template <class Language>
  Phrase list(Phrase (Language::*item)(), Token separator) {
    Phrase items = call(item);
    while (accept(separator)) items = join(items, call(item));
    return items;
  }

  /// opener inner closer
  template <class Language>
  Phrase enclosed(Token opener, Phrase (Language::*inner)(), Token closer) {
    if (!at(opener)) return fail();
    const Phrase open = take();
    const Phrase inside = call(inner);
    return join(open, inside, require(closer));
  }

  /// "(" inner ")"
  template <class Language>
  Phrase bracketed(Phrase (Language::*inner)()) {
    return enclosed(Token::left_paren, inner, Token::right_paren);
  }

  TreeBuilder tree;

 private:
  /// Parses the start symbol.
  virtual void start() = 0;

  template <class Language>
  Phrase call(Phrase (Language::*rule)()) {
    return (static_cast<Language*>(this)->*rule)();
  }

  void run(const Source& source, ParseResult& result, std::size_t max_calls, DescentTrace* trace);
  void stop(Diagnostic error);
  void watch_call(const char* rule);
  void watch_return() noexcept;

  Lexeme next_;
  Span last_;
  TokenSet expected_;
  std::size_t calls_ = 0;
  std::size_t unwatched_calls_ = 0;
  std::size_t max_calls_ = 0;
  bool has_failed_ = false;
  const Source* source_ = nullptr;
  DiagnosticList* errors_ = nullptr;
  DescentTrace* trace_ = nullptr;
  Tokens scanner_;
};

/// Every language but Lua has its scanner made from a lexicon.
using Descent = DescentOver<Scanner>;

}  // namespace twinparse::reference
