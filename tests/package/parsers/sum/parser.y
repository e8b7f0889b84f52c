%{
int yylex(void);
void yyerror(int* result, const char* message) { *result = -1; }
%}
%union { int number; }
%token <number> NUMBER
%parse-param {int* result}
%%
sum: %empty { *result = 0; } | sum NUMBER { *result += $2; };
