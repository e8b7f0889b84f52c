%option noyywrap nounput noinput
%{
#include "parser.tab.h"
%}
%%
[0-9]+  { yylval.number = atoi(yytext); return NUMBER; }
.|\n    ;
