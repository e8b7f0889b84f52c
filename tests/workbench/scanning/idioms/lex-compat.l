/* A definition has no parentheses, and a count repeats all before it.
   Pieces: a|b|ab|c|d|cd| */
%option noyywrap lex-compat
PAIR    ab
%%
{PAIR}+         return A;
cd{2}           return B;
.               return C;
