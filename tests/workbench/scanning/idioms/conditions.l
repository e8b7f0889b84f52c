/* Inclusive and exclusive conditions, nested scopes, shared actions, and the default rule.
   Pieces: <| |>|{|}|a|b|ab|\n|; */
%option noyywrap
%s LOOSE
%x TIGHT OTHER
%%
"<"             BEGIN LOOSE;
<LOOSE>">"      BEGIN(0);
<INITIAL,LOOSE>"{"  { BEGIN(TIGHT); return '('; }
<TIGHT>{
  a             return C;
  <OTHER>{
    "}"         { BEGIN(YY_START == TIGHT ? OTHER : INITIAL); return ')'; }
  }
  /* a comment between rules */
  b             |
  ab            return D;
}
<LOOSE>a+       return B;
a               return A;
<*>";"          return *yytext;
<OTHER><<EOF>>  { BEGIN(TIGHT); return STR; }
<<EOF>>         yyterminate();
