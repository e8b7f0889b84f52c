%token ID LOOP DO PUT

%%

prog: LOOP val DO | PUT PUT val tail ;
tail: '(' ')' ;
val: ID | ID '(' ')' ;
