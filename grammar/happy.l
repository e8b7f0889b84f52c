/* The tokens of a Happy file. In Haskell code, braces nest, and count neither in a string nor in
   a character. As in Happy itself, a comment there is code like any other. */

%top{
#include <stdexcept>
#define YY_FATAL_ERROR(message) throw std::runtime_error(message)
}

%{
#include <memory>
#include <new>

#include "happy.tab.h"

using twinparse::workbench::Associativity;
using twinparse::workbench::happy::Parser;
using twinparse::workbench::happy::Scan;

#define YY_DECL Parser::symbol_type twinparse::workbench::happy::next_token(void* yyscanner, Scan& scan)
#define YY_USER_ACTION scan.advance(yyleng, YY_START == INITIAL);
%}

%option reentrant 8bit nodefault never-interactive noyywrap noinput nounput

%x CODE COMMENT

string    \"([^"\\]|\\(.|\n))*\"

%%

  std::size_t depth = 0;

[ \t\r\n\f\v]+|\xC2\xA0|"--"[^\n]*

[A-Za-z][A-Za-z0-9_]*|'([^'\\\n]|\\.)*'|{string}  return Parser::make_NAME(scan.token);
[0-9]+                    return Parser::make_NUMBER();

"%token"                  return Parser::make_TOKEN();
"%name"|"%partial"        return Parser::make_START();
"%left"                   return Parser::make_LEVEL(Associativity::left);
"%right"                  return Parser::make_LEVEL(Associativity::right);
"%nonassoc"               return Parser::make_LEVEL(Associativity::nonassoc);
"%prec"                   return Parser::make_PREC();
"%shift"                  return Parser::make_SHIFT(scan.token);
"%"(tokentype|importedidentity|monad|lexer|expect|error(\.expected|handlertype)?|attribute(type)?) {
  return Parser::make_DIRECTIVE();
}
"%"[A-Za-z]+              scan.fail("Happy has no such directive");

"%%"                      return Parser::make_SECTION();
"::"                      return Parser::make_TYPE();
":"                       return Parser::make_COLON();
"|"                       return Parser::make_BAR();
";"                       return Parser::make_SEMICOLON();
"("                       scan.open_bracket(); return Parser::make_OPEN();
")"                       --scan.brackets; return Parser::make_CLOSE();
","                       return Parser::make_COMMA();

"{"                       depth = 1; BEGIN(CODE);
<CODE>{
  [A-Za-z0-9_]+'*|'([^\\]|\\.)'|{string}
  "{"                     ++depth;
  "}"                     if (--depth == 0) { BEGIN(INITIAL); return Parser::make_CODE(scan.token); }
  \"                      scan.fail("a string in this code is never closed");
  .|\n
}

"{-"                      depth = 1; BEGIN(COMMENT);
<COMMENT>{
  "{-"                    ++depth;
  "-}"                    if (--depth == 0) BEGIN(INITIAL);
  .|\n
}

<CODE,COMMENT><<EOF>>     scan.fail("this '{' is never closed");
['"]                      scan.fail("this quote is never closed");
.                         scan.fail_at_character();
<<EOF>>                   return Parser::make_YYEOF();

%%

namespace twinparse::workbench::happy {

File parse(const Source& source, std::string text) {
  yyscan_t scanner = nullptr;
  if (yylex_init(&scanner) != 0) throw std::bad_alloc();
  const std::unique_ptr<void, int (*)(yyscan_t)> owner(scanner, yylex_destroy);
  text.append(2, '\0');
  yy_scan_buffer(text.data(), text.size(), scanner);
  Scan scan{source};
  File file;
  Parser(scanner, scan, file).parse();
  return file;
}

}  // namespace twinparse::workbench::happy
