/* The tokens of seq. */

%option reentrant 8bit full nodefault noyywrap nounput noinput never-interactive

%{
#include "twinparse/engines/bison/flex_glue.h"
%}

%%

[ \t\r\n\f]+|\xC2\xA0      ;

"0"                        return token::ZERO;
"1"                        return token::ONE;
"2"                        return token::TWO;

.|[\xC0-\xFF][\x80-\xBF]+  FAULT(invalid_character);
