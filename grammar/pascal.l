/* The tokens of Mini-Pascal. As in calc.l, no pattern backs up or runs over a NUL. */

%option reentrant 8bit full nodefault noyywrap nounput noinput never-interactive

%{
#include "twinparse/engines/bison/flex_glue.h"
%}

%option case-insensitive

 /* Each of these is all but the closing mark. */
BRACE_COMMENT  "{"[^}\0]*
STAR_COMMENT   "(*"([^*\0]|"*"+[^*)\0])*"*"*
STRING         '([^'\r\n\0]|'')*

%%

%{
  SHORTCUT(past_blanks);
%}

[ \t\r\n\f]+|\xC2\xA0      ;
("--"|"//")[^\r\n\0]*      ;
{BRACE_COMMENT}"}"         ;
{STAR_COMMENT}"*)"         ;

"program"                  return token::PROGRAM;
"var"                      return token::VAR;
"begin"                    return token::KW_BEGIN;
"end"                      return token::KW_END;
"read"|"readln"            return token::READ;
"write"|"writeln"          return token::WRITE;
"if"                       return token::IF;
"then"                     return token::THEN;
"else"                     return token::ELSE;
"while"                    return token::WHILE;
"do"                       return token::DO;
"for"                      return token::FOR;
"to"                       return token::TO;
"downto"                   return token::DOWNTO;
"or"                       return token::OR;
"div"                      return token::DIV;
"mod"                      return token::MOD;
"and"                      return token::AND;
"not"                      return token::NOT;
"true"                     return token::TRUE;
"false"                    return token::FALSE;

[a-z][a-z0-9_']*           return token::NAME;
[0-9]+                     return token::INTEGER;
{STRING}'                  return token::STRING;

"+"                        return token::PLUS;
"-"|"−"|"–"                return token::MINUS;
"*"|"∗"|"×"|"·"            return token::STAR;
"="                        return token::EQ;
"<>"|"≠"                   return token::NE;
"<"                        return token::LT;
">"                        return token::GT;
"<="|"≤"                   return token::LE;
">="|"≥"                   return token::GE;
":="                       return token::ASSIGN;
":"                        return token::COLON;
";"                        return token::SEMICOLON;
","                        return token::COMMA;
"."                        return token::DOT;
"("                        return token::OPEN;
")"                        return token::CLOSE;

 /* Where a NUL cuts a comment or string short, the NUL is the error. */
{BRACE_COMMENT}|{STAR_COMMENT}  if (!driver.is_before_nul()) FAULT(unclosed_comment);
{STRING}                        if (!driver.is_before_nul()) FAULT(unclosed_string);
.|[\xC0-\xFF][\x80-\xBF]+       FAULT(invalid_character);
