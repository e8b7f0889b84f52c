/* A grammar that names its own files and symbols, and that is C but not C++. */
%output "Parser.c"
%defines "Parser.h"
%define api.prefix {named_}
%{
int named_lex(void);
void named_error(int* class, const char* message) { *class = -1; }
%}
%parse-param {int* class}
%%
letters: %empty { *class = 0; } | letters 'a' { *class += WORTH; };
