/* The tokens of W3C's EBNF, in folded text (notations/productions/syntax.h). A rule's number
   comes out as a class, and a constraint note and the heading of the terminals as marks. */

%top{
#include <stdexcept>
#define YY_FATAL_ERROR(message) throw std::runtime_error(message)
}

%{
#include "twinparse/workbench/notations/w3c/reader.h"

using twinparse::workbench::ebnf::TokenKind;

#define YY_DECL static TokenKind next_token(yyscan_t yyscanner)
%}

%option reentrant 8bit nodefault never-interactive noyywrap noinput nounput prefix="twinparse_w3c_"

word      [A-Za-z0-9_\x80]+
name      [A-Za-z_\x80]{word}?([-.]{word})*
angled    "<"[A-Za-z_\x80][-A-Za-z0-9_\x80 ]*">"
literal   \"[^"\n\x01]*\"|'[^'\n\x01]*'|[\x82\x83][^\x82\x83\n\x01]*[\x82\x83]|[\x84\x85][^\x84\x85\n\x01]*[\x84\x85]
class     "["("^"?"]")?[^\]\n\x01]*"]"
note      "["" "*(?i:wfc|vc|nsc|ws|gn|xgc)" "*":"" "*[A-Za-z][^\]\n\x01]*"]"

%%

[ \n]+

{note}                    return TokenKind::mark;
"@terminals"|(?i:"productions for terminals")  return TokenKind::mark;

{name}|{angled}|{literal}|{class}  return TokenKind::symbol;
"#x"[0-9A-Fa-f]+          return TokenKind::symbol;
["'\[\x82-\x85]|"/*"      return TokenKind::invalid;

"::="                     return TokenKind::arrow;
"|"                       return TokenKind::bar;
";"                       return TokenKind::terminator;
"*"                       return TokenKind::star;
"+"                       return TokenKind::plus;
"?"                       return TokenKind::question;
"("                       return TokenKind::open_round;
")"                       return TokenKind::close_round;

"/*"([^*]|"*"+[^*/])*"*"+"/"
("# "|"##"|"//")[^\n]*|"#"\n

\x01                      return TokenKind::invalid;
.                         return TokenKind::mark;
<<EOF>>                   return TokenKind::end;

%%

#include "twinparse/workbench/notations/productions/scanner_glue.h"

std::vector<twinparse::workbench::ebnf::Lexeme> twinparse::workbench::ebnf::scan_w3c(
    std::string_view characters) {
  return scan_dialect(characters);
}
