/* The tokens of calc.
 *
 * Every prefix of a match is a match too, so the scanner never backs up and Flex leaves the
 * bookkeeping for that out of its inner loop. No pattern runs over a NUL, at which Flex would scan
 * the token again. The build checks the first, and the tests the second. */

%option reentrant 8bit full nodefault noyywrap nounput noinput never-interactive

%{
#include "twinparse/engines/bison/flex_glue.h"
%}

INTEGER   [0-9]+
DECIMAL   [0-9]+"."[0-9]*|"."[0-9]+
EXPONENT  [eE][+-]?[0-9]+

%%

%{
  SHORTCUT(past_blanks);
%}

[ \t\r\n\f]+|\xC2\xA0            ;
"#"[^\r\n\0]*                    ;

"let"                            return token::LET;
"in"                             return token::IN;
[A-Za-z][A-Za-z0-9_']*           return token::NAME;

{INTEGER}                        return token::INTEGER;
{DECIMAL}                        return token::REAL;
({INTEGER}|{DECIMAL}){EXPONENT}  return token::REAL;

 /* An exponent without digits is not part of the number. */
{INTEGER}/[eE]                   return token::INTEGER;
{INTEGER}/[eE][+-]               return token::INTEGER;
{DECIMAL}/[eE]                   return token::REAL;
{DECIMAL}/[eE][+-]               return token::REAL;

"+"                              return token::PLUS;
"-"|"−"|"–"                      return token::MINUS;
"*"|"∗"|"×"|"·"                  return token::STAR;
"/"                              return token::SLASH;
"^"                              return token::CARET;
"<"                              return token::LT;
">"                              return token::GT;
"<="|"≤"                         return token::LE;
">="|"≥"                         return token::GE;
"=="                             return token::EQ;
"!="|"≠"                         return token::NE;
"="                              return token::EQUAL;
","                              return token::COMMA;
"("                              return token::OPEN;
")"                              return token::CLOSE;

.|[\xC0-\xFF][\x80-\xBF]+        FAULT(invalid_character);
