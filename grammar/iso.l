/* The tokens of ISO 14977, in folded text (notations/productions/syntax.h). */

%top{
#include <stdexcept>
#define YY_FATAL_ERROR(message) throw std::runtime_error(message)
}

%{
#include "twinparse/workbench/notations/iso/reader.h"

using twinparse::workbench::ebnf::TokenKind;

#define YY_DECL static TokenKind next_token(yyscan_t yyscanner)
%}

%option reentrant 8bit nodefault never-interactive noyywrap noinput nounput prefix="twinparse_iso_"

%x COMMENT

word      [A-Za-z0-9_\x80]+
name      [A-Za-z_\x80]{word}?(([ \n]+|"-"){word})*
literal   \"[^"\n\x01]*\"|'[^'\n\x01]*'|[\x82\x83][^\x82\x83\n\x01]*[\x82\x83]|[\x84\x85][^\x84\x85\n\x01]*[\x84\x85]

%%

  char* comment = nullptr;
  std::size_t depth = 0;

[ \n]+

{name}|{literal}          return TokenKind::symbol;
"?"[^?\x01]*"?"           return TokenKind::symbol;
["'?\x82-\x85]            return TokenKind::invalid;
[0-9]+" "*"*"             return TokenKind::count;

"="|"::="                 return TokenKind::arrow;
[|/!]                     return TokenKind::bar;
","                       return TokenKind::comma;
[;.]                      return TokenKind::terminator;
"*"                       return TokenKind::star;
"+"                       return TokenKind::plus;
"("                       return TokenKind::open_round;
")"                       return TokenKind::close_round;
"["|"(/"                  return TokenKind::open_square;
"]"|"/)"                  return TokenKind::close_square;
"{"|"(:"                  return TokenKind::open_curly;
"}"|":)"                  return TokenKind::close_curly;

"(*"                      comment = yytext; depth = 1; BEGIN(COMMENT);
<COMMENT>{
  "(*"                    ++depth;
  "*)"                    if (--depth == 0) BEGIN(INITIAL);
  [^(*]+|.
  <<EOF>>                 yytext = comment; yyleng = 2; return TokenKind::invalid;
}

\x01                      return TokenKind::invalid;
.                         return TokenKind::mark;
<<EOF>>                   return TokenKind::end;

%%

#include "twinparse/workbench/notations/productions/scanner_glue.h"

std::vector<twinparse::workbench::ebnf::Lexeme> twinparse::workbench::ebnf::scan_iso(
    std::string_view characters) {
  return scan_dialect(characters);
}
