%option noyywrap
%%
[[:DIGIT:]]+ return A;
"bb" return B;
[ \t\n] ;
. return yytext[0];
