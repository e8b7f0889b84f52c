%option noyywrap
%{
#include <string.h>
static struct { int tok; const char *w; } kw[] = { {IF, "si"}, {THEN, "alors"} };
static int look(void) { for (int i = 0; i < 2; i++) if (!strcmp(kw[i].w, yytext)) return kw[i].tok; return ID; }
%}
%%
[a-z]+ return look();
[ \t\n] ;
. return yytext[0];
