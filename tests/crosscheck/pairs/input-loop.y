%token STR ID
%%
s: ID '=' STR;
