%token ID TEXT NUMBER END_OF_LINE
%%
page: %empty | page TEXT | page code;
code: ID '=' NUMBER ';' | ID END_OF_LINE ';';
