%{
int yylex(void);
void yyerror(int* result, const char* message) { *result = -1; }
%}
%union { int number; }
%token <number> NUMBER
%parse-param {int* result}
%%
product: %empty { *result = 1; } | product NUMBER { *result *= $2; };
