/* The option, and where it does not reach.
   Pieces: if|IF|iF|a|Q|q|_|`|x|X| |Z */
%option noyywrap case-insensitive
%%
"if"            return IF;
(?-i:Q)         return A;
[X-`]           return B;
[[:lower:]]{2}  return C;
[^a-c ]         return D;
.               ;
