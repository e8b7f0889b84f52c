/* The tokens of ab and ab-left. */

%option reentrant 8bit full nodefault noyywrap nounput noinput never-interactive

%{
#include "twinparse/engines/bison/flex_glue.h"
%}

%%

[ \t\r\n\f]+|\xC2\xA0      ;

"1"                        return token::ONE;
"A"                        return token::A;
"B"                        return token::B;
"("                        return token::OPEN;
")"                        return token::CLOSE;

.|[\xC0-\xFF][\x80-\xBF]+  FAULT(invalid_character);
