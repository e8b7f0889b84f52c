%token NUM NAME
%precedence "in"
%nonassoc '<'
%left '+'
%precedence NEG
%right '^'
%precedence '!'

%%

exp: exp '<' exp | exp '+' exp | exp '^' exp
   | '-' exp %prec NEG
   | exp '!'
   | "let" NAME '=' exp "in" exp
   | NUM | NAME | '(' exp ')'
   ;
