/* yyless and yymore, with pointers into the text.
   Pieces: +|-|*|/|--|pre|a|'|\n|# */
%option noyywrap
%{
#include <string.h>
%}
%%
[-+*/]+ {
  char *dashes = strstr(yytext, "--");
  int length = dashes && dashes > yytext ? (int)(dashes - yytext) : yyleng;
  while (length > 1 && strchr("+-", yytext[length - 1])) length--;
  yyless(length);
  return length == 1 ? yytext[0] : A;
}
pre             yymore();
a+              return yyleng > 3 ? B : ID;
"'"\n           { yyless(1); return C; }
^"#"            return '#';
.|\n            ;
