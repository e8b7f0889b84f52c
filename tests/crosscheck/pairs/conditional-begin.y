%token ID HEX
%%
s: ID | ID '[' HEX ']' | ID '=' ID;
