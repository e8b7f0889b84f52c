/* Text that is pushed back is scanned like any other.
   Pieces: @|a|b|\n|; */
%option noyywrap
%%
"@" {
  const char *text = "(b)";
  for (int i = 2; i >= 0; --i) unput(text[i]);
}
a\n             { unput(';'); return A; }
[ab]            return B;
[();]           return yytext[0];
\n              ;
