%option noyywrap
%{
#include "name-suffix.h"
%}
%%
[a-z]+ { int k = look(yytext); if (k) return k; return ID; }
"~" { warn(ERR_BAD_SEQUENCE); }
[ \t\n] ;
. return yytext[0];
