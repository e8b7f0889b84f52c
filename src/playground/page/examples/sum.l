%option noyywrap

%%

[0-9]+("."[0-9]+)?  return NUMBER;
[ \t\n]+            ;
.                   return yytext[0];
