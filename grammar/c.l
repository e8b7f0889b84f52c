/* The tokens of C and C++ before macros are expanded (workbench/c_code/tokens.h). Any text has
   tokens: a literal that is never closed ends with its line, and a comment with the text. */

%top{
#include <stdexcept>
#define YY_FATAL_ERROR(message) throw std::runtime_error(message)
}

%{
#include <memory>
#include <new>

#include "twinparse/workbench/c_code/tokens.h"

namespace {

// The first five are in the order of TokenKind.
enum class Piece { name, number, character, string, mark, blank, line_end, end };

}  // namespace

#define YY_DECL static Piece next_piece(yyscan_t yyscanner)
%}

%option reentrant 8bit nodefault never-interactive noyywrap noinput nounput

splice    \\\r?\n
prefix    [LuU]|u8
escape    \\(.|\r?\n)

%%

\n                                          return Piece::line_end;
[ \t\r\f\v]+|{splice}                       return Piece::blank;
"//"([^\n]|{splice})*                       return Piece::blank;
"/*"([^*]|"*"+[^*/])*("*"+"/"?)?            return Piece::blank;

[A-Za-z_$\x80-\xff][A-Za-z0-9_$\x80-\xff]*  return Piece::name;
"."?[0-9]([A-Za-z0-9_.]|[eEpP][-+]|'[0-9])* return Piece::number;
{prefix}?'([^'\\\n]|{escape})*'?            return Piece::character;
{prefix}?\"([^"\\\n]|{escape})*\"?          return Piece::string;
R\"\(([^)]|\)+[^)"])*(\)+\"?)?              return Piece::string;

"<<="|">>="|"..."|"->"|"++"|"--"|"<<"|">>"|"&&"|"||"|"::"|"##" |
[-+*/%&|^<>=!]"="                           |
.                                           return Piece::mark;
<<EOF>>                                     return Piece::end;

%%

namespace twinparse::workbench::c {

Tokens scan(std::string_view code, std::uint32_t offset) {
  yyscan_t yyscanner = nullptr;
  if (yylex_init(&yyscanner) != 0) throw std::bad_alloc();
  const std::unique_ptr<void, int (*)(yyscan_t)> owner(yyscanner, yylex_destroy);
  std::string buffer = std::string(code).append(2, '\0');
  yy_scan_buffer(buffer.data(), buffer.size(), yyscanner);

  Tokens tokens;
  bool starts_line = true;
  bool follows_blank = false;
  for (std::uint32_t begin = 0, end = 0; end < code.size(); begin = end) {
    const Piece piece = next_piece(yyscanner);
    if (piece == Piece::end) break;
    end = begin + static_cast<std::uint32_t>(yyget_leng(yyscanner));
    if (piece < Piece::blank) {
      tokens.push_back({static_cast<TokenKind>(piece), code.substr(begin, end - begin),
                        {offset + begin, offset + end}, starts_line, follows_blank});
    }
    starts_line = piece == Piece::line_end || (starts_line && piece == Piece::blank);
    follows_blank = piece >= Piece::blank;
  }
  return tokens;
}

}  // namespace twinparse::workbench::c
