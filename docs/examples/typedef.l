%option noyywrap
%{
#include "symbols.h"
#define KEEP(token) do { yylval.text = strdup(yytext); return token; } while (0)
%}
%%
"typedef"   return TYPEDEF;
[a-z]+      { if (is_type(yytext)) KEEP(TYPE_NAME); KEEP(NAME); }
[0-9]+      { yylval.number = atol(yytext); if (errno) exit(1); return NUMBER; }
[ \t\n]+    count_columns(yytext);
.           return yytext[0];
