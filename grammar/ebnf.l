/* The tokens of EBNF, in both of its styles. The text has been folded to one byte a character
   (notations/productions/syntax.h), and each pattern has a rule for its partial matches, so the scanner
   never backs up. */

%top{
#include <stdexcept>
#define YY_FATAL_ERROR(message) throw std::runtime_error(message)
}

%{
#include <cstring>
#include <memory>
#include <new>

#include "twinparse/workbench/notations/productions/syntax.h"

using twinparse::workbench::ebnf::TokenKind;

// `begin` is where the token starts: after any blanks, or at the start of an unclosed comment.
#define YY_DECL static TokenKind next_token(const char*& begin, yyscan_t yyscanner)
#define YY_USER_ACTION if (YY_START == INITIAL || YY_START == QUOTED) begin = yytext;

// "\" before a blank or a closing mark is a backslash, as in the lambda calculus, and no escape.
static bool is_backslash(const char* literal) {
  return literal[1] == '\\' && literal[2] == literal[0] && std::strchr(" |,;)]}", literal[3]);
}
%}

%option reentrant 8bit full nodefault never-interactive noyywrap noinput nounput

/* INITIAL is the blackboard style. */
%s QUOTED
%x C_COMMENT ISO_COMMENT

letter    [A-Za-z_\x80]
word      [A-Za-z0-9_\x80]+
name      {word}("-"{word})*
primes    ['\x85\x86]*
angled    "<"{letter}[-A-Za-z0-9_\x80 .'\x85\x86]*

escape    \\[^\n\x01]
double    \"([^"\\\n\x01]|{escape})*
single    '([^'\\\n\x01]|{escape})*
curly2    [\x82\x83][^\x82\x83"\n\x01]*
curly1    [\x84\x85][^\x84\x85'\n\x01]*
grave     `[^` \n\x01][^`'\x85 \n\x01]*

%%

[ \n]+

{name}{primes}            return TokenKind::symbol;
{name}"-"                 yyless(yyleng - 1); return TokenKind::symbol;
{angled}">"{primes}       return TokenKind::symbol;
{angled}                  yyless(1); return TokenKind::mark;
"%empty"                  return TokenKind::symbol;
"%"[a-z]+                 yyless(1); return TokenKind::mark;

"::"" "*"="|"->"|\x81|"="|":"  return TokenKind::arrow;
"::"" "*                  yyless(1); return TokenKind::arrow;
":="|"=="|"=>"            return TokenKind::mark;

"|"                       return TokenKind::bar;
","                       return TokenKind::comma;
[;.]                      return TokenKind::terminator;
"*"                       return TokenKind::star;
"+"                       return TokenKind::plus;
"?"                       return TokenKind::question;
"("                       return TokenKind::open_round;
")"                       return TokenKind::close_round;
"["                       return TokenKind::open_square;
"]"                       return TokenKind::close_square;
"{"                       return TokenKind::open_curly;
"}"                       return TokenKind::close_curly;

<QUOTED>{
  {double}\"|{single}'    if (is_backslash(yytext)) yyless(3); return TokenKind::symbol;
  ({double}|{single})\\? {
    if (!is_backslash(yytext)) return TokenKind::invalid;
    yyless(3);
    return TokenKind::symbol;
  }
  {curly2}[\x82\x83"]|{curly1}[\x84\x85']  return TokenKind::symbol;
  {curly2}|{curly1}       return TokenKind::invalid;
  {grave}[`'\x85]         return TokenKind::symbol;
  {grave}                 yyless(1); return TokenKind::mark;

  ("#"|"//")[^\n]*
  "/*"                    BEGIN(C_COMMENT);
  "(*"                    BEGIN(ISO_COMMENT);
}

<C_COMMENT>"*/"           BEGIN(QUOTED);
<ISO_COMMENT>"*)"         BEGIN(QUOTED);
<C_COMMENT,ISO_COMMENT>{
  [^*]+|"*"
  <<EOF>>                 BEGIN(QUOTED); return TokenKind::invalid;
}

\x01                      return TokenKind::invalid;
.                         return TokenKind::mark;
<<EOF>>                   return TokenKind::end;

%%

namespace twinparse::workbench::ebnf {

std::vector<Lexeme> scan(std::string_view characters, Notation style) {
  yyscan_t yyscanner = nullptr;
  if (yylex_init(&yyscanner) != 0) throw std::bad_alloc();
  const std::unique_ptr<void, int (*)(yyscan_t)> owner(yyscanner, yylex_destroy);
  std::string buffer = std::string(characters).append(2, '\0');
  yy_scan_buffer(buffer.data(), buffer.size(), yyscanner);
  auto* const yyg = static_cast<yyguts_t*>(yyscanner);
  BEGIN(style == Notation::quoted ? QUOTED : INITIAL);

  std::vector<Lexeme> tokens;
  const char* begin = buffer.data();
  std::uint32_t end = 0;
  // After an unclosed comment the buffer is spent, and Flex would go on with standard input.
  while (end < characters.size()) {
    const TokenKind kind = next_token(begin, yyscanner);
    if (kind == TokenKind::end) break;
    const bool is_comment = kind == TokenKind::invalid && (*begin == '/' || *begin == '(');
    const auto start = static_cast<std::uint32_t>(begin - buffer.data());
    end = static_cast<std::uint32_t>(is_comment ? characters.size() : start + yyleng);
    const bool is_quoted = kind == TokenKind::symbol && folded::is_quote(*begin);
    tokens.push_back({kind, {start, end}, is_quoted});
  }
  tokens.push_back({TokenKind::end, {end, end}});
  return tokens;
}

}  // namespace twinparse::workbench::ebnf
