/* A depth and a saved condition, one of them a local variable of yylex.
   Pieces: (*|*)|a| |[|]|(|) */
%option noyywrap
%{
static int caller;
%}
%x COMMENT
%s LIST
%%
  int depth = 0;
"(*"            { caller = YY_START; depth = 1; BEGIN(COMMENT); }
<COMMENT>"(*"   ++depth;
<COMMENT>"*)"   if (--depth == 0) BEGIN(caller);
<COMMENT>.      ;
<COMMENT><<EOF>> { exit(1); }
"["             { BEGIN(LIST); return '['; }
<LIST>"]"       { BEGIN(INITIAL); return ']'; }
<LIST>a         return B;
a               return A;
.               ;
