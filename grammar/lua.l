/* The tokens of Lua 5.4, after section 3.1 of its manual.
 *
 * The patterns, the start conditions and `level` decide every token. The calls of `driver` only
 * keep track of places and faults, and a SHORTCUT steps over text that the rules would skip anyway.
 * As in calc.l, the scanner never backs up. */

%option reentrant 8bit full nodefault noyywrap nounput noinput never-interactive

%{
#define NUL_IS_LIKE_OTHER_CONTROLS
#include "twinparse/engines/bison/flex_glue.h"

#define REFUSE(fault) { driver.set_fault(Token::fault); return token::YYUNDEF; }
%}

 /* INITIAL is the very start of the input. */
%s CODE
%x LONG_COMMENT LONG_STRING

BLANK          [ \t\r\n\f\v]
REST           [^\r\n]*
HEX            [0-9A-Fa-f]
DECIMAL        [0-9]+"."?[0-9]*|"."[0-9]+
HEXADECIMAL    0[xX]({HEX}+"."?{HEX}*|"."{HEX}+)
EXPONENT       [+-]?[0-9]+
TOUCHING       [0-9A-Za-z_.]

LINE_ESCAPE    \\(\r\n?|\n\r?|z{BLANK}*)
CODE_POINT     0*({HEX}{1,7}|[1-7]{HEX}{7})
ESCAPE         {LINE_ESCAPE}|\\([abfnrtv\\"'0-9]|x{HEX}{2}|u"{"{CODE_POINT}"}")
ANY_ESCAPE     {LINE_ESCAPE}|\\.
ABOVE_255      \\(25[6-9]|2[6-9][0-9]|[3-9][0-9]{2})
IN_DOUBLE      ([^"\\\r\n]|{ANY_ESCAPE})*
IN_SINGLE      ([^'\\\r\n]|{ANY_ESCAPE})*

%%

%{
  int level = 0;  /* The number of "=" in the long bracket that is open. */
  SHORTCUT(past_blanks_and_dash_comments);
%}

<INITIAL>{
  "#"[^\n]*                       BEGIN(CODE);
  [^#]                            { yyless(0); BEGIN(CODE); }
}

<CODE>{
  {BLANK}+                        ;
  "--"([^[\r\n]{REST})?           ;
  "--[""="*([^[=\r\n]{REST})?     ;

  "--[""="*"[" {
    level = yyleng - 4;
    driver.open();
    BEGIN(LONG_COMMENT);
    SHORTCUT(to_closing_bracket);
  }
  "[""="*"[" {
    level = yyleng - 2;
    driver.open();
    BEGIN(LONG_STRING);
    SHORTCUT(to_closing_bracket);
  }

  "and"                           return token::AND;
  "break"                         return token::BREAK;
  "do"                            return token::DO;
  "else"                          return token::ELSE;
  "elseif"                        return token::ELSEIF;
  "end"                           return token::END;
  "false"                         return token::FALSE;
  "for"                           return token::FOR;
  "function"                      return token::FUNCTION;
  "goto"                          return token::GOTO;
  "if"                            return token::IF;
  "in"                            return token::IN;
  "local"                         return token::LOCAL;
  "nil"                           return token::NIL;
  "not"                           return token::NOT;
  "or"                            return token::OR;
  "repeat"                        return token::REPEAT;
  "return"                        return token::RETURN;
  "then"                          return token::THEN;
  "true"                          return token::TRUE;
  "until"                         return token::UNTIL;
  "while"                         return token::WHILE;
  [A-Za-z_][A-Za-z0-9_]*          return token::NAME;

  [0-9]+|0[xX]{HEX}+              return token::INTEGER;
  {DECIMAL}([eE]{EXPONENT})?      return token::REAL;
  {HEXADECIMAL}([pP]{EXPONENT})?  return token::REAL;

  /* No letter, digit or dot may touch a numeral: 3x and 1..2 are errors. */
  "."?[0-9][0-9.]*([eE][+-])?{TOUCHING}*     REFUSE(malformed_number)
  0[xX]({HEX}|".")*([pP][+-])?{TOUCHING}*    REFUSE(malformed_number)

  /* A decimal escape takes up to three digits, so "\256" is not "\25" and then "6". */
  \"{IN_DOUBLE}{ABOVE_255}{IN_DOUBLE}\"      REFUSE(invalid_escape)
  '{IN_SINGLE}{ABOVE_255}{IN_SINGLE}'        REFUSE(invalid_escape)
  \"([^"\\\r\n]|{ESCAPE})*\"                 return token::STRING;
  '([^'\\\r\n]|{ESCAPE})*'                   return token::STRING;
  \"{IN_DOUBLE}\"|'{IN_SINGLE}'              REFUSE(invalid_escape)
  (\"{IN_DOUBLE}|'{IN_SINGLE})\\?            REFUSE(unclosed_string)

  "+"                             return token::PLUS;
  "-"                             return token::MINUS;
  "*"                             return token::STAR;
  "/"                             return token::SLASH;
  "//"                            return token::DOUBLE_SLASH;
  "%"                             return token::PERCENT;
  "^"                             return token::CARET;
  "#"                             return token::HASH;
  "&"                             return token::AMPERSAND;
  "~"                             return token::TILDE;
  "|"                             return token::BAR;
  "<<"                            return token::SHIFT_LEFT;
  ">>"                            return token::SHIFT_RIGHT;
  "=="                            return token::EQ;
  "~="                            return token::NE;
  "<"                             return token::LT;
  ">"                             return token::GT;
  "<="                            return token::LE;
  ">="                            return token::GE;
  "="                             return token::ASSIGN;
  "("                             return token::OPEN;
  ")"                             return token::CLOSE;
  "{"                             return token::OPEN_BRACE;
  "}"                             return token::CLOSE_BRACE;
  "["                             return token::OPEN_BRACKET;
  "]"                             return token::CLOSE_BRACKET;
  "::"                            return token::DOUBLE_COLON;
  ":"                             return token::COLON;
  ";"                             return token::SEMICOLON;
  ","                             return token::COMMA;
  "."                             return token::DOT;
  ".."                            return token::CONCAT;
  "..."                           return token::ELLIPSIS;

  "[""="+                         REFUSE(malformed_long_bracket)
  .|[\xC0-\xFF][\x80-\xBF]+       REFUSE(invalid_character)
}

 /* A closing bracket of another level is text, but its last "]" may start the right one. */
<LONG_COMMENT>"]""="*"]" {
  if (yyleng - 2 == level) BEGIN(CODE);
  else yyless(yyleng - 1);
}
<LONG_STRING>"]""="*"]" {
  if (yyleng - 2 == level) { driver.close(); BEGIN(CODE); return token::STRING; }
  else yyless(yyleng - 1);
}
<LONG_COMMENT,LONG_STRING>[^\]]+|"]""="*  ;

<LONG_COMMENT><<EOF>>  { driver.close(); BEGIN(CODE); REFUSE(unclosed_comment) }
<LONG_STRING><<EOF>>   { driver.close(); BEGIN(CODE); REFUSE(unclosed_long_string) }
