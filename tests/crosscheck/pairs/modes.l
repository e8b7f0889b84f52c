%option noyywrap
%x CODE COMMENT
%%
[A-Z]+             return TEXT;
"{{"               BEGIN(CODE);
<CODE>"}}"         BEGIN(INITIAL);
<CODE>[a-z]+       return ID;
<CODE>0|[1-9][0-9]*  return NUMBER;
<CODE>"!"$         return END_OF_LINE;
<CODE>"(*"         BEGIN(COMMENT);
<COMMENT>"*)"      BEGIN(CODE);
<COMMENT>.|\n      ;
<INITIAL,CODE>[ \t\n]  ;
<INITIAL,CODE>.    return yytext[0];
