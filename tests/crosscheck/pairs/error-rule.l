%option noyywrap
%{
#include <stdlib.h>
%}
%%
[a-z]+ { fprintf(stderr, "not a number\n"); exit(1); return NUM; }
[0-9]+ return NUM;
[ \t\n] ;
. return yytext[0];
