/* The tokens of ABNF (RFC 5234 and 7405), in folded text (notations/productions/syntax.h). */

%top{
#include <stdexcept>
#define YY_FATAL_ERROR(message) throw std::runtime_error(message)
}

%{
#include "twinparse/workbench/notations/abnf/reader.h"

using twinparse::workbench::ebnf::TokenKind;

#define YY_DECL static TokenKind next_token(yyscan_t yyscanner)
%}

%option reentrant 8bit nodefault never-interactive noyywrap noinput nounput prefix="twinparse_abnf_"

name      [A-Za-z][-A-Za-z0-9_]*
literal   ("%"[siSI])?(\"[^"\n\x01]*\"|[\x82\x83][^\x82\x83\n\x01]*[\x82\x83])
digits    [0-9A-Fa-f]+
value     "%"[bdxBDX]{digits}(("."{digits})+|[-\x8A]{digits})?

%%

[ ]+|\n
";"[^\n]*

  /* The footer and the header of a page, in rules that are pasted from an RFC. */
^[^\n=;"]*"  [Page "[0-9]+"]"
^" "?"RFC "[0-9]+"  "[^\n]*

{name}|{literal}|{value}  return TokenKind::symbol;
"<"[^>\x01]*">"           return TokenKind::symbol;
["%<\x82\x83]             return TokenKind::invalid;
[0-9]+|[0-9]*"*"[0-9]*    return TokenKind::count;

"="|"=/"                  return TokenKind::arrow;
"/"                       return TokenKind::bar;
"("                       return TokenKind::open_round;
")"                       return TokenKind::close_round;
"["                       return TokenKind::open_square;
"]"                       return TokenKind::close_square;

\x01                      return TokenKind::invalid;
.                         return TokenKind::mark;
<<EOF>>                   return TokenKind::end;

%%

#include "twinparse/workbench/notations/productions/scanner_glue.h"

std::vector<twinparse::workbench::ebnf::Lexeme> twinparse::workbench::ebnf::scan_abnf(
    std::string_view characters) {
  return scan_dialect(characters);
}
