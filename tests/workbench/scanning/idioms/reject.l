/* REJECT goes to the next rule, and then to a shorter match.
   Pieces: a|b|c|ab|abc| */
%option noyywrap
%{
static int count;
%}
%%
[a-c]+          { if (yyleng != 2) REJECT; return A; }
abc             { if (++count % 2) REJECT; return B; }
a/b             return C;
[a-c]           return D;
" "             ;
