/* The baseline's scanner: Flex's defaults, reading from a FILE. */

%option noyywrap nounput noinput batch never-interactive caseless

%{
#include <cstdlib>

#include "textbook.tab.h"

#define YY_USER_ACTION cursor.columns(yyleng);
using yy::parser;
%}

%x COMMENT

%%

%{
  cursor.step();
%}

[ \t\r]+            cursor.step();
\n+                 cursor.lines(yyleng); cursor.step();
"{"                 BEGIN(COMMENT);
<COMMENT>[^}\n]+    /* nothing */
<COMMENT>\n+        cursor.lines(yyleng);
<COMMENT>"}"        BEGIN(INITIAL); cursor.step();

"program"           return parser::make_PROGRAM(cursor);
"var"               return parser::make_VAR(cursor);
"begin"             return parser::make_BEGIN(cursor);
"end"               return parser::make_END(cursor);
"read"("ln")?       return parser::make_READ(cursor);
"write"("ln")?      return parser::make_WRITE(cursor);
"if"                return parser::make_IF(cursor);
"then"              return parser::make_THEN(cursor);
"else"              return parser::make_ELSE(cursor);
"while"             return parser::make_WHILE(cursor);
"do"                return parser::make_DO(cursor);
"for"               return parser::make_FOR(cursor);
"to"                return parser::make_TO(cursor);
"downto"            return parser::make_DOWNTO(cursor);
"or"                return parser::make_OR(cursor);
"and"               return parser::make_AND(cursor);
"not"               return parser::make_NOT(cursor);
"div"               return parser::make_DIV(cursor);
"mod"               return parser::make_MOD(cursor);
"true"              return parser::make_TRUE(cursor);
"false"             return parser::make_FALSE(cursor);
"+"                 return parser::make_PLUS(cursor);
"-"                 return parser::make_MINUS(cursor);
"*"                 return parser::make_STAR(cursor);
"="                 return parser::make_EQ(cursor);
"<>"                return parser::make_NE(cursor);
"<"                 return parser::make_LT(cursor);
">"                 return parser::make_GT(cursor);
"<="                return parser::make_LE(cursor);
">="                return parser::make_GE(cursor);
"("                 return parser::make_OPEN(cursor);
")"                 return parser::make_CLOSE(cursor);
":="                return parser::make_ASSIGN(cursor);
":"                 return parser::make_COLON(cursor);
";"                 return parser::make_SEMICOLON(cursor);
","                 return parser::make_COMMA(cursor);
"."                 return parser::make_DOT(cursor);

[0-9]+              return parser::make_INTEGER(std::strtoll(yytext, nullptr, 10), cursor);
[a-z][a-z0-9_]*     return parser::make_NAME(std::string(yytext, yyleng), cursor);
'([^'\n]|'')*'      return parser::make_STRING(std::string(yytext, yyleng), cursor);
.                   throw parser::syntax_error(cursor, "unexpected character");
<<EOF>>             return parser::make_YYEOF(cursor);
