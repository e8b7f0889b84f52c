%%
[0-9]+  return look_up(yytext);
"+"     return '+';
[ \n]   ;
