%token NUMBER

// From loose to tight.
%left '+' '-'
%left '*' '/'
%right '^'

%%

exp
  : exp '+' exp
  | exp '-' exp
  | exp '*' exp
  | exp '/' exp
  | exp '^' exp
  | '(' exp ')'
  | NUMBER
  ;
