/* The tokens of f. */

%option reentrant 8bit full nodefault noyywrap nounput noinput never-interactive

%{
#include "twinparse/engines/bison/flex_glue.h"
%}

%s DIGITS_IN_NAMES
%{
#define YY_USER_INIT if (driver.options().digits_in_names) BEGIN(DIGITS_IN_NAMES)
%}

%%

[ \t\r\n\f]+|\xC2\xA0                  ;

"if"                                   return token::IF;
"then"                                 return token::THEN;
"else"                                 return token::ELSE;
"fn"                                   return token::FN;
"true"                                 return token::TRUE;
"false"                                return token::FALSE;
"bool"                                 return token::BOOL;
"int"                                  return token::INT;

[A-Za-z]+                              return token::NAME;
<DIGITS_IN_NAMES>[A-Za-z][A-Za-z0-9]*  return token::NAME;
"~"?[0-9]+                             return token::INTEGER;

"+"                                    return token::PLUS;
"-"|"−"|"–"                            return token::MINUS;
"*"|"∗"|"×"|"·"                        return token::STAR;
"<="|"≤"                               return token::LE;
"->"|"→"                               return token::ARROW;
"=>"|"⇒"                               return token::MAPS_TO;
":"                                    return token::COLON;
"("                                    return token::OPEN;
")"                                    return token::CLOSE;

.|[\xC0-\xFF][\x80-\xBF]+              FAULT(invalid_character);
