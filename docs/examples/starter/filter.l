/* The tokens. Each one's value is its span, and yyextra is the span of the last match. */

%option reentrant 8bit nodefault noyywrap nounput noinput never-interactive
%option extra-type="twinparse::Span*"

%{
#include <memory>

#include "filter.tab.h"

using token = filter::BisonParser::token;

#define YY_DECL int filter_lex(filter::Phrase* value, yyscan_t yyscanner)
#define YY_USER_ACTION \
  *yyextra = {yyextra->end, yyextra->end + static_cast<std::uint32_t>(yyleng)}; \
  *value = {*yyextra};
%}

%%

[ \t\r\n]+              ;

"or"                    return token::OR;
"and"                   return token::AND;
"not"                   return token::NOT;
"in"                    return token::IN;
[A-Za-z_][A-Za-z0-9_]*  return token::NAME;
[0-9]+                  return token::NUMBER;
[()\[\],=<>]            return yytext[0];
.                       return token::INVALID;

<<EOF>>                 { yyextra->begin = yyextra->end; return 0; }

%%

filter::Tree filter::parse_with_bison(std::string_view text) {
  twinparse::Span last_token;
  yyscan_t scanner = nullptr;
  if (yylex_init_extra(&last_token, &scanner) != 0) throw std::bad_alloc();
  const std::unique_ptr<void, int (*)(yyscan_t)> owner(scanner, yylex_destroy);
  yy_scan_bytes(text.data(), static_cast<int>(text.size()), scanner);

  twinparse::TreeBuilder tree;
  BisonParser(scanner, last_token, tree).parse();
  return tree.finish();
}
