%name sums
%tokentype { Token }
%token int { Number $$ }
       '+' { Plus }
       '*' { Times }
%left '+'
%left '*'
%%
Exp : Exp '+' Exp { $1 + $3 }
    | Exp '*' Exp { $1 * $3 }
    | int         { $1 }
