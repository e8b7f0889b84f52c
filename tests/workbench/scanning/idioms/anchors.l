/* Anchors and trailing context, also out of definitions.
   Pieces: #| |\n|go|ing|x|y|1|..|s */
%option noyywrap
HASH    ^" "*"#"
LAST    x+$
%%
{HASH}          return '#';
{LAST}          return A;
[a-w]+/"ing"    return B;
[0-9]+/".."     return NUM;
^y              return C;
y/[0-9]*s       return D;
x+/y+1          return STR;
[a-z]           return ID;
.|\n            ;
