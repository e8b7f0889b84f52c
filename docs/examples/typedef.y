/* Only a symbol table can tell a TYPE_NAME from a NAME: see typedef.l. */
%token NAME TYPE_NAME NUMBER TYPEDEF
%%
program: %empty | program statement ';';
statement: TYPEDEF TYPE_NAME NAME | NAME '=' NUMBER;
