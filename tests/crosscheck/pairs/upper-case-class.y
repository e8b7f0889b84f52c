%token A B
%%
s: A B | s ',' A B ;
