%option noyywrap
%%
[a-z]+ return ID;
\" { int c; while ((c = input()) != '"') if (c <= 0) return 1; return STR; }
[ \t\n] ;
. return yytext[0];
