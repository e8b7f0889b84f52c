// Settings such as `size.width = 2 * (3 + margin);` and `include(base);`.
%token NAME NUMBER STRING

%left '+' '-'
%left '*' '/'
%precedence NEGATIVE

%%

file: %empty | file setting ';' ;

setting: path '=' value | value ;

path: NAME | path '.' NAME ;

value
  : NUMBER | STRING | path
  | NAME '(' values ')'
  | '(' value ')'
  | '[' ']' | '[' values ']' | '[' values ',' ']'
  | '-' value %prec NEGATIVE
  | value '+' value | value '-' value | value '*' value | value '/' value
  ;

values: value | values ',' value ;
