%token ID IF THEN
%%
s: IF ID THEN ID;
