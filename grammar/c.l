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

static std::unique_ptr<void, int (*)(yyscan_t)> scanner_of(std::string_view code) {
  yyscan_t yyscanner = nullptr;
  if (yylex_init(&yyscanner) != 0) throw std::bad_alloc();
  std::unique_ptr<void, int (*)(yyscan_t)> owner(yyscanner, yylex_destroy);
  yy_scan_bytes(code.empty() ? "" : code.data(), static_cast<int>(code.size()), yyscanner);
  return owner;
}

// Flex copies its text, so it gets no more than a piece needs. 
std::size_t piece_length(std::string_view code) {
  for (std::size_t window = 64;; window *= 4) {
    const auto scanner = scanner_of(code.substr(0, window));
    if (next_piece(scanner.get()) == Piece::mark || code.empty()) return 1;
    const auto length = static_cast<std::size_t>(yyget_leng(scanner.get()));
    if (length + 3 < window) return length;
  }
}

Tokens scan(std::string_view code, std::uint32_t offset) {
  const auto scanner = scanner_of(code);

  Tokens tokens;
  bool starts_line = true;
  bool follows_blank = false;
  for (std::uint32_t begin = 0, end = 0; end < code.size(); begin = end) {
    const Piece piece = next_piece(scanner.get());
    if (piece == Piece::end) break;
    end = begin + static_cast<std::uint32_t>(yyget_leng(scanner.get()));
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
