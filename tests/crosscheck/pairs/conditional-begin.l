%option noyywrap
%x BYTES
%%
[g-z]+ return ID;
<BYTES>[0-9a-f]{2} return HEX;
<BYTES>"]" { BEGIN(INITIAL); return ']'; }
<*>[ \t\n] ;
. { if (yytext[0] == '[') BEGIN(BYTES); return yytext[0]; }
