/* Strings and comments that are read with input(), and a look ahead with unput().
   Pieces: "|\\|a|/*|*|/|\n|=|#| */
%option noyywrap
%{
static int skip_line(void);
%}
%%
\" {
  int c;
  while ((c = input()) != '"') {
    if (c <= 0) return BAD;
    if (c == '\\' && input() == 0) return BAD;
  }
  return STR;
}
"/*" {
  int c;
again:
  do c = input(); while (c != '*' && c > 0);
  while (c == '*') c = input();
  if (c <= 0) return 0;
  if (c != '/') goto again;
}
"#"             if (!skip_line()) yyterminate();
=/.             { int c = input(); if (c == '=') return A; unput(c); return '='; }
^a              return B;
a               return ID;
.|\n            ;
%%
static int skip_line(void) {
  for (;;) {
    int c = input();
    if (c == '\n' || c == 0) return c;
  }
}
