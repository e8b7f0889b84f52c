/* The tokens of d. */

%option reentrant 8bit full nodefault noyywrap nounput noinput never-interactive

%{
#include "twinparse/engines/bison/flex_glue.h"
%}

%%

[ \t\r\n\f]+|\xC2\xA0      ;

"FN"                       return token::FN;
"IF"                       return token::IF;
"THEN"                     return token::THEN;
"ELSE"                     return token::ELSE;
"TRUE"                     return token::TRUE;
"FALSE"                    return token::FALSE;

[A-Za-z][A-Za-z0-9]*       return token::NAME;
[0-9]+                     return token::INTEGER;

"="                        return token::EQUAL;
"+"                        return token::PLUS;
"*"|"∗"|"×"|"·"            return token::STAR;
"=>"|"⇒"                   return token::MAPS_TO;
"("                        return token::OPEN;
")"                        return token::CLOSE;

.|[\xC0-\xFF][\x80-\xBF]+  FAULT(invalid_character);
