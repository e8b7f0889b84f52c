/* The stack of conditions, changed inside functions and macros that paste.
   Pieces: (|)|[|]|a|b|"| */
%option noyywrap stack
%{
#define STATE(name) IN_##name
#define GIVE(token, ...) do { (void)0; __VA_ARGS__; return token; } while (0)
#if defined FLEX_SCANNER && YY_FLEX_MAJOR_VERSION > 1
#  define WORD A
#else
#  define WORD D
#endif
static int enter(int mark);
static int leave(int mark, int state);
%}
%s IN_ROUND IN_SQUARE
%x IN_TEXT
%%
[([]            return enter(yytext[0]);
[])]            return leave(yytext[0], YY_START);
\"              GIVE('"', yy_push_state(STATE(TEXT)));
<IN_TEXT>\"     GIVE('"', yy_pop_state());
<IN_TEXT>[^"]+  return yy_top_state() == STATE(ROUND) ? C : STR;
<IN_SQUARE>a    GIVE(B);
a               GIVE(WORD);
.               ;
%%
static int enter(int mark) {
  switch (mark) {
    case '(': yy_push_state(STATE(ROUND)); break;
    default: yy_push_state(STATE(SQUARE));
  }
  return mark;
}

static int leave(int mark, int state) {
  char wanted = 0;
  switch (state) {
    case IN_ROUND: wanted = ')'; break;
    case IN_SQUARE: wanted = ']'; break;
  }
  if (wanted != mark) return '-';
  yy_pop_state();
  return wanted;
}
