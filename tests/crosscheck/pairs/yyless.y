%token STR ID
%%
s: ID '=' STR | ID '=' '(' ID ')';
