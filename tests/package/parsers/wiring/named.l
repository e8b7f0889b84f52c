%option outfile="Lexer.c" header-file="Lexer.h" prefix="named_" noyywrap
%%
.  return yytext[0];
