/* The terminals of all the scanners in this folder. */
%token A B C D ID TYPE NUM STR IF THEN ELSE WHILE INDENT DEDENT NEWLINE BAD
%%
text: %empty | text token;
token: A | B | C | D | ID | TYPE | NUM | STR | IF | THEN | ELSE | WHILE | INDENT | DEDENT | NEWLINE
  | '(' | ')' | '[' | ']' | '+' | '-' | '*' | '/' | '=' | ';' | '"' | '#';
