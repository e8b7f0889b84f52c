%token A B
%%
s: A B | B A | s ';' A B ;
