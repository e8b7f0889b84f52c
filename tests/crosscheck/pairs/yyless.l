%option noyywrap
%x IN AFTER
%%
[a-z]+ return ID;
\' BEGIN(IN);
<IN>[^']+ ;
<IN>\' BEGIN(AFTER);
<AFTER>.|\n { yyless(0); BEGIN(INITIAL); return STR; }
[ \t\n] ;
. return yytext[0];
