#include "twinparse/languages/pascal_refusals.h"

#include <algorithm>
#include <array>

#include "twinparse/languages/pascal_comments.h"
#include "twinparse/support/ascii.h"
#include "twinparse/support/utf8.h"

namespace twinparse {
namespace {

constexpr auto words_of_full_pascal = std::to_array<std::string_view>(
    {"uses",   "const", "type",   "label", "procedure", "function", "array", "record",
     "string", "set",   "repeat", "until", "case",      "goto",     "with",  "in",
     "xor",    "shl",   "shr",    "/",     "[",         "^"});

std::string lacks(const std::string& feature) { return "this subset of Pascal lacks " + feature; }

/// An error, and the two tokens before it.
class ErrorSite {
 public:
  ErrorSite(const Source& source, const Diagnostic& error, const std::array<Lexeme, 2>& before)
      : source_(source), error_(error), earlier_(before[0]), last_(before[1]) {}

  /// A better message, or none.
  std::string explain() const {
    for (const auto cause : {&ErrorSite::frame, &ErrorSite::reserved_word, &ErrorSite::literal,
                             &ErrorSite::declaration, &ErrorSite::punctuation, &ErrorSite::call}) {
      if (std::string message = (this->*cause)(); !message.empty()) return message;
    }
    return {};
  }

 private:
  bool found(Token token) const { return error_.found == token; }
  bool expects(Token token) const { return error_.expected.contains(token); }
  std::string word(Span span) const {
    return utf8::ascii_lower_case(source_.text(span).substr(0, 10));
  }

  char next_byte() const {
    return error_.span.end < source_.text().size() ? source_.text()[error_.span.end] : '\0';
  }

  std::string frame() const {
    if (found(Token::end_of_input)) return {};
    if (expects(Token::kw_program) && !is_lexical_error(*error_.found)) {
      return "the 'program' line is missing: this subset of Pascal needs one, as in 'program p;'";
    }
    if (earlier_.token == Token::kw_end && expects(Token::end_of_input)) {
      return "this subset of Pascal takes no text after 'end.'; remove it, or make it a comment";
    }
    return {};
  }

  std::string reserved_word() const {
    for (const Span span : {last_.span, error_.span}) {
      const std::string text = word(span);
      if (std::ranges::count(words_of_full_pascal, text) == 0) continue;
      return lacks("'" + text + "'") + (text == "/" ? "; 'div' divides integers" : "");
    }
    return {};
  }

  bool is_real_number() const {
    const std::string_view rest = source_.text().substr(error_.span.begin);
    if (last_.span.end != error_.span.begin || rest.empty()) return false;
    // After a lone statement, the point is taken for the end of the program.
    if (earlier_.token == Token::integer && last_.token == Token::dot) return found(Token::integer);
    if (last_.token != Token::integer || rest.size() < 2) return false;
    const bool is_exponent = rest[0] == 'e' || rest[0] == 'E';
    return (rest[0] == '.' || is_exponent) &&
           (ascii::is_digit(rest[1]) || (is_exponent && (rest[1] == '-' || rest[1] == '+')));
  }

  std::string literal() const {
    if (is_real_number()) return lacks("the type 'real' and its numbers");
    if (word(error_.span) == "\"") return "a string stands in single quotes, as in 'text'";
    if (word(error_.span) == "#" && ascii::is_digit(next_byte()))
      return lacks("character codes, as in '#10'");
    if (word(error_.span) == "$" && expects(Token::integer))
      return lacks("hexadecimal numbers, as in '$FF'");
    const bool is_operand = found(Token::string) && expects(Token::integer);
    const bool has_operator =
        last_.token == Token::string && (found(Token::plus) || found(Token::equal));
    if (!is_operand && !has_operator) return {};
    return lacks("strings as values: a string can only be an item of 'write'");
  }

  std::string declaration() const {
    if (last_.token == Token::colon && (found(Token::integer) || found(Token::minus))) {
      return lacks("subranges, as in '1..9'");
    }
    if (earlier_.token == Token::colon && found(Token::equal)) {
      return lacks("first values in 'var'; assign the value after 'begin'");
    }
    return {};
  }

  std::string punctuation() const {
    constexpr TokenSet operators{Token::plus, Token::minus, Token::star};
    if (expects(Token::assign) && operators.contains(*error_.found) && next_byte() == '=') {
      const std::string sign = word(error_.span);
      return lacks("'" + sign + "='; write 'a := a " + sign + " b'");
    }
    if (found(Token::colon) && expects(Token::comma) && expects(Token::right_paren)) {
      return lacks("field widths, as in 'write(x:5)'");
    }
    if (found(Token::kw_else) && last_.token == Token::semicolon) {
      return "remove the semicolon before 'else': it ends the 'if'";
    }
    return {};
  }

  std::string call() const {
    constexpr TokenSet statement_ends{Token::semicolon, Token::kw_end, Token::kw_else, Token::dot};
    if (last_.token != Token::name || earlier_.token == Token::kw_for) return {};
    const bool is_statement = expects(Token::assign);
    const bool is_call = found(Token::left_paren)
                             ? is_statement || expects(Token::plus)
                             : is_statement && statement_ends.contains(*error_.found);
    if (!is_call) return {};
    const std::string name = word(last_.span);
    const std::string advice = name == "inc"   ? "; write 'a := a + 1'"
                               : name == "dec" ? "; write 'a := a - 1'"
                                               : "";
    return lacks(std::string("calls of ") + (is_statement ? "procedures" : "functions") +
                 ", such as " + utf8::quote(source_.text(last_.span)) + advice);
  }

  const Source& source_;
  const Diagnostic& error_;
  Lexeme earlier_;
  Lexeme last_;
};

/// A comment that holds an opener ends too soon, and what was meant as its rest is read as code.
void blame_nested_comment(const Source& source, Span comment, DiagnosticList& errors) {
  const std::string_view text = source.text(comment);
  const std::string_view opener = text.starts_with('{') ? "{" : "(*";
  const std::string_view closer = text.starts_with('{') ? "}" : "*)";
  if (!text.starts_with(opener) || text.find(opener, 1) == std::string_view::npos) return;
  const std::string_view code = source.text().substr(0, source.text().find(opener, comment.end));
  const std::size_t stray = code.find(closer, comment.end);
  if (stray == std::string_view::npos) return;
  for (Diagnostic& error : errors) {
    if (!error.found || error.span.begin < comment.end || error.span.begin > stray + 1) continue;
    error.message = lacks("nested comments");
    const auto end = static_cast<std::uint32_t>(comment.end - closer.size());
    error.notes = {{{end, comment.end}, "the comment ends here"}};
  }
}

}  // namespace

void name_missing_features(Parser& parser, const Source& source, DiagnosticList& errors) {
  auto error = errors.begin();
  std::array<Lexeme, 2> before{};
  parser.scan(source, [&](Lexeme lexeme) {
    if (lexeme.span == error->span) {
      std::string message = error->found ? ErrorSite(source, *error, before).explain() : "";
      if (!message.empty()) error->message = std::move(message);
      ++error;
    }
    before = {before[1], lexeme};
    return error != errors.end();
  });
  for_each_pascal_comment(parser, source, [&](Lexeme /*before*/, Span comment) {
    blame_nested_comment(source, comment, errors);
  });
}

}  // namespace twinparse
