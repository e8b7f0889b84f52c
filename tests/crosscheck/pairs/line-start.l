%option noyywrap
%%
^"#d" return A;
[a-z]+ return B;
[ \t\n] ;
. return yytext[0];
