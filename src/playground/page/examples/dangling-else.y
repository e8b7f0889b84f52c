%token NAME
%token IF "if" THEN "then" ELSE "else"

%%

stmt
  : "if" NAME "then" stmt
  | "if" NAME "then" stmt "else" stmt
  | NAME
  ;
