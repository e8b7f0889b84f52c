/* A stack of widths, tokens that wait in yylex's own code, and an <<EOF>> rule that repeats.
   Pieces: \n|\n  |\n    |a| */
%option noyywrap
%{
static int widths[100] = {0};
static int depth, waiting;
#define YY_USER_ACTION { column = yytext[0] == '\n' ? yyleng - 1 : column + yyleng; }
static int column;
%}
%%
%{
  if (waiting > 0) { --waiting; return DEDENT; }
%}
\n" "* {
  if (column > widths[depth]) { widths[++depth] = column; return INDENT; }
  for (; column < widths[depth]; depth--) waiting++;
  return NEWLINE;
}
a               return A;
" "             ;
<<EOF>>         { if (depth == 0) yyterminate(); depth -= 1; return DEDENT; }
