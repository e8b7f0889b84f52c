/* Telltale pieces of parser generators' files, in folded text. Everything else is passed over. */

%top{
#include <stdexcept>
#define YY_FATAL_ERROR(message) throw std::runtime_error(message)
}

%{
#include <memory>
#include <new>

#include "twinparse/workbench/notations/productions/syntax.h"
#include "twinparse/workbench/reading/signs.h"

using twinparse::workbench::Sign;

#define YY_DECL static int find_all(std::set<Sign>& signs, yyscan_t yyscanner)
%}

%option reentrant 8bit nodefault never-interactive noyywrap noinput nounput prefix="twinparse_signs_"

%x COMMENT

name      [A-Za-z_][A-Za-z0-9_]*
margin    ">"?" "*
lemon     token_type|token_prefix|syntax_error|parse_failure|parse_accept|extra_argument|start_symbol

%%

^" "*((lexer|parser)" "+)?"grammar"" "+{name}" "*";"  signs.insert(Sign::antlr);
^" "*"fragment"" "+[A-Z]{name}?[ \n]*":"              signs.insert(Sign::antlr);
[\]+*']" "?"->"" "?("skip"" "?";"|"channel(")         signs.insert(Sign::antlr);

^"%"(import|ignore|declare|override|extend)" "        signs.insert(Sign::lark);
^[?!]{name}" "*":"                                    signs.insert(Sign::lark);
^{name}(\.[0-9]+)?" "*":"" "*"/"[^ \n/*][^\n/]*"/"    signs.insert(Sign::lark);

^"%"({lemon}|"include"" "*"{")                        signs.insert(Sign::lemon);
^" "*{name}"("[A-Z]{name}?")"" "*"::="                signs.insert(Sign::lemon);
^"%"(left|right|nonassoc)(" "+[A-Z]{name}?)+" "*"."   signs.insert(Sign::lemon);

^"%"(start" "*"<"|(inline|public|parameter)" ")       signs.insert(Sign::menhir);

^{margin}"%"(tokentype|monad|partial)[ {]             signs.insert(Sign::happy);
^{margin}"%name"" "                                   signs.insert(Sign::name_directive);
^{margin}"%%"                                         signs.insert(Sign::sections);

^" "*{name}" "*("<-"|\x8B)                            signs.insert(Sign::peg_arrow);
[ (]({name}":"|[!&])/[A-Za-z_("'\[.]|"]"[+*?]         signs.insert(Sign::peg_operator);
" /"/" "                                              signs.insert(Sign::slash);
"|"                                                   signs.insert(Sign::bar);

"/*"                      BEGIN(COMMENT);
<COMMENT>"*/"             BEGIN(INITIAL);
<COMMENT>.|\n

"//"[^\n]*|\"[^"\n]*\"?|'[^'\n]'|{name}|.|\n

%%

std::set<Sign> twinparse::workbench::find_signs(std::string_view text) {
  yyscan_t scanner = nullptr;
  if (yylex_init(&scanner) != 0) throw std::bad_alloc();
  const std::unique_ptr<void, int (*)(yyscan_t)> owner(scanner, yylex_destroy);
  std::string buffer = ebnf::fold(text).characters.append(2, '\0');
  yy_scan_buffer(buffer.data(), buffer.size(), scanner);
  std::set<Sign> signs;
  find_all(signs, scanner);
  return signs;
}
