/* The tokens of ty and ty-left. */

%option reentrant 8bit full nodefault noyywrap nounput noinput never-interactive

%{
#include "twinparse/engines/bison/flex_glue.h"
%}

%%

[ \t\r\n\f]+|\xC2\xA0      ;

"bool"                     { if (driver.lacks_blank()) FAULT(unspaced_word); return token::BOOL; }
"int"                      { if (driver.lacks_blank()) FAULT(unspaced_word); return token::INT; }
"->"|"→"                   return token::ARROW;
"("                        return token::OPEN;
")"                        return token::CLOSE;

 /* Unfinished words have rules of their own, so that the scanner never backs up. */
b/o                        FAULT(invalid_character);
b/oo                       FAULT(invalid_character);
i/n                        FAULT(invalid_character);
.|[\xC0-\xFF][\x80-\xBF]+  FAULT(invalid_character);
