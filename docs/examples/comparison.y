%token NUM
%nonassoc '<'
%left '-'
%right '^'
%%
exp: NUM
   | exp '<' exp
   | exp '-' exp
   | exp '^' exp
   | '(' exp ')'
   ;
