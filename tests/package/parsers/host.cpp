#include <twinparse/languages/language.h>

#include <cstdio>

#include "numbers.h"
#include "parser.tab.h"

int main() {
  int sum = 0;
  if (yyparse(&sum) != 0) return 1;
  yylex_destroy();
  const auto source = twinparse::Source::from_bytes("1 + 2");
  std::printf("%d %zu\n", sum, parse(twinparse::language_named("calc"), source).tree.size());
}
