/* A table that only bsearch reads.
   Pieces: if|then|else|IF|Else|x| */
%option noyywrap
%{
#include <stdlib.h>
#include <strings.h>
struct keyword { const char *name; int token; };
static const struct keyword table[] = {{"else", ELSE}, {"if", IF}, {"then", THEN}};
static int compare(const void *word, const void *row) {
  return strcasecmp((const char *)word, ((const struct keyword *)row)->name);
}
%}
%%
[a-zA-Z]+ {
  const struct keyword *found = (const struct keyword *)bsearch(yytext, table, 3, sizeof *table, compare);
  return found ? found->token : ID;
}
.               ;
