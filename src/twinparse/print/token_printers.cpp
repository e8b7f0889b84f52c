#include "twinparse/print/token_printers.h"

#include "twinparse/print/json.h"
#include "twinparse/support/utf8.h"
#include "twinparse/syntax/locator.h"

namespace twinparse {
namespace {

template <class Print>
void for_each_token(Parser& parser, const Source& source, Print print) {
  parser.scan(source, [&print](Lexeme lexeme) {
    if (lexeme.token != Token::end_of_input && !is_lexical_error(lexeme.token)) print(lexeme);
    return true;
  });
}

}  // namespace

void print_tokens(Output& out, Parser& parser, const Source& source) {
  Locator locator(source);
  for_each_token(parser, source, [&](Lexeme lexeme) {
    const Position position = locator.locate(lexeme.span.begin);
    out << position.line << ':' << position.column << '\t' << name_of(lexeme.token) << '\t';
    // A string of Lua may hold anything, and must still take one line.
    const std::string_view text = source.text(lexeme.span);
    const bool is_plain =
        lexeme.token != Token::string || text.find_first_of("\0\r\n", 0, 3) == text.npos;
    (is_plain ? out << text : out << utf8::visible(text)) << '\n';
  });
}

void print_json_tokens(Output& out, Parser& parser, const Source& source) {
  JsonWriter json(out);
  json.list([&] {
    for_each_token(parser, source, [&](Lexeme lexeme) {
      json.object([&] {
        json.member("kind", name_of(lexeme.token)).member("text", source.text(lexeme.span));
        json.member("span", lexeme.span);
      });
    });
  });
}

}  // namespace twinparse
