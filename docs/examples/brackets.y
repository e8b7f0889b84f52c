// A bracket holds a sum or a row, and only the token at its heart says which.
%token NUMBER NAME

%%

items: %empty | items sum ';' | items row '.' ;
sum: NUMBER | '(' sum ')' | sum '+' NUMBER ;
row: NAME | '(' row ')' | row ',' NAME ;
