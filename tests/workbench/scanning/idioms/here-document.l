/* A text that is kept, and compared with a later one.
   Pieces: <A|<B|A|B|\n|x */
%option noyywrap
%{
#include <stdlib.h>
#include <string.h>
static char *mark;
%}
%x BODY
%%
"<"[A-Z]        { mark = strdup(yytext + 1); BEGIN(BODY); }
<BODY>^[A-Z]+$  { if (strcmp(yytext, mark)) break; free(mark); BEGIN(INITIAL); return STR; }
<BODY>.|\n      ;
x               return ID;
.|\n            ;
