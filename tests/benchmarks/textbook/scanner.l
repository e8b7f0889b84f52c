/* The baseline's scanner: Flex's defaults, reading from a FILE. */

%option noyywrap nounput noinput batch never-interactive caseless

%{
#include <cstdlib>

#include "textbook.tab.h"

#define YY_USER_ACTION loc.columns(yyleng);
using yy::parser;
%}

%x COMMENT

%%

%{
  loc.step();
%}

[ \t\r]+            loc.step();
\n+                 loc.lines(yyleng); loc.step();
"{"                 BEGIN(COMMENT);
<COMMENT>[^}\n]+    /* nothing */
<COMMENT>\n+        loc.lines(yyleng);
<COMMENT>"}"        BEGIN(INITIAL); loc.step();

"program"           return parser::make_PROGRAM(loc);
"var"               return parser::make_VAR(loc);
"begin"             return parser::make_BEGIN(loc);
"end"               return parser::make_END(loc);
"read"("ln")?       return parser::make_READ(loc);
"write"("ln")?      return parser::make_WRITE(loc);
"if"                return parser::make_IF(loc);
"then"              return parser::make_THEN(loc);
"else"              return parser::make_ELSE(loc);
"while"             return parser::make_WHILE(loc);
"do"                return parser::make_DO(loc);
"for"               return parser::make_FOR(loc);
"to"                return parser::make_TO(loc);
"downto"            return parser::make_DOWNTO(loc);
"or"                return parser::make_OR(loc);
"and"               return parser::make_AND(loc);
"not"               return parser::make_NOT(loc);
"div"               return parser::make_DIV(loc);
"mod"               return parser::make_MOD(loc);
"true"              return parser::make_TRUE(loc);
"false"             return parser::make_FALSE(loc);
"+"                 return parser::make_PLUS(loc);
"-"                 return parser::make_MINUS(loc);
"*"                 return parser::make_STAR(loc);
"="                 return parser::make_EQ(loc);
"<>"                return parser::make_NE(loc);
"<"                 return parser::make_LT(loc);
">"                 return parser::make_GT(loc);
"<="                return parser::make_LE(loc);
">="                return parser::make_GE(loc);
"("                 return parser::make_OPEN(loc);
")"                 return parser::make_CLOSE(loc);
":="                return parser::make_ASSIGN(loc);
":"                 return parser::make_COLON(loc);
";"                 return parser::make_SEMICOLON(loc);
","                 return parser::make_COMMA(loc);
"."                 return parser::make_DOT(loc);

[0-9]+              return parser::make_INTEGER(std::strtoll(yytext, nullptr, 10), loc);
[a-z][a-z0-9_]*     return parser::make_NAME(std::string(yytext, yyleng), loc);
'([^'\n]|'')*'      return parser::make_STRING(std::string(yytext, yyleng), loc);
.                   throw parser::syntax_error(loc, "unexpected character");
<<EOF>>             return parser::make_YYEOF(loc);
