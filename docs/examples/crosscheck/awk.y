// The arithmetic of awk, with the precedence that POSIX gives.

%token NUM

%right '?' ':'
%left "||"
%left "&&"
%nonassoc '<' "==" ">="
%left '+' '-'
%left '*'
%precedence SIGN
%right '^'

%%

exp
  : exp '?' exp ':' exp
  | exp "||" exp
  | exp "&&" exp
  | exp '<' exp
  | exp "==" exp
  | exp ">=" exp
  | exp '+' exp
  | exp '-' exp
  | exp '*' exp
  | exp '^' exp
  | '-' exp %prec SIGN
  | '!' exp %prec SIGN
  | '(' exp ')'
  | NUM
  ;
