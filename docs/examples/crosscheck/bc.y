// The arithmetic of bc, with the precedence that the manual of GNU bc gives.

%token NUM

%left "||"
%left "&&"
%precedence '!'
%left '<' "<=" "==" "!="
%left '+' '-'
%left '*'
%precedence SIGN

%%

exp
  : exp "||" exp
  | exp "&&" exp
  | '!' exp
  | exp '<' exp
  | exp "<=" exp
  | exp "==" exp
  | exp "!=" exp
  | exp '+' exp
  | exp '-' exp
  | exp '*' exp
  | '-' exp %prec SIGN
  | '(' exp ')'
  | NUM
  ;
