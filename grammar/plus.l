/* The tokens of plus. */

%option reentrant 8bit full nodefault noyywrap nounput noinput never-interactive

%{
#include "twinparse/engines/bison/flex_glue.h"
%}

%%

[ \t\r\n\f]+|\xC2\xA0      ;

"1"                        return token::ONE;
"+"                        return token::PLUS;
"-"|"−"|"–"                return token::MINUS;
"("                        return token::OPEN;
")"                        return token::CLOSE;

.|[\xC0-\xFF][\x80-\xBF]+  FAULT(invalid_character);
