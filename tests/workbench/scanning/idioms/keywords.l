/* Keywords by a chain, by a table in either order, by two arrays, and in a changed copy.
   Pieces: if|then|else|while|IF|Then|x| |$|@|%|& */
%option noyywrap
%{
#include <ctype.h>
#include <string.h>
#include <strings.h>
static const struct { int token; const char *word; } pairs[] = {{IF, "if"}, {THEN, "then"}};
typedef struct { const char *word; int token; } row;
static row rows[] = {{"else", ELSE}, {.token = WHILE, .word = "while"}, {NULL, 0}};
static const char *words[] = {"if", "then", "else"};

static int find(const char *text) {
  for (const row *at = rows; at->word; ++at) if (strcasecmp(at->word, text) == 0) return at->token;
  return -1;
}
%}
%%
[a-zA-Z]+ {
  if (!strcmp(yytext, "if")) return IF;
  else if (strcasecmp(yytext, "then") == 0) return THEN;
  else if (!strncmp(yytext, "whi", 3)) return WHILE;
  return ID;
}
"$"[a-zA-Z]+ {
  for (size_t i = 0; i < sizeof pairs / sizeof *pairs; i++) {
    if (!strcmp(pairs[i].word, yytext + 1)) return pairs[i].token;
  }
  return A;
}
"@"[a-zA-Z]+    { int token = find(&yytext[1]); return token < 0 ? B : token; }
"%"[a-zA-Z]+ {
  char small[256], *to = small;
  for (const char *from = yytext + 1; *from; ) *to++ = (char)tolower(*from++);
  *to = '\0';
  for (int i = 0; i < 3; ++i) if (!strcmp(small, words[i])) return IF + i;
  return C;
}
.               ;
