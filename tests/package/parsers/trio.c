#include <stdio.h>

#include "Lexer.h"
#include "Parser.h"
#include "product/parser.lex.h"
#include "product/parser.tab.h"
#include "sum/parser.lex.h"
#include "sum/parser.tab.h"

int main(void) {
  int sum, product, letters;
  sum__scan_string("2 3 4");
  product__scan_string("2 3 4");
  named__scan_string("aaa");
  if (sum_parse(&sum) || product_parse(&product) || named_parse(&letters)) return 1;
  printf("%d %d %d\n", sum, product, letters);
  return 0;
}
