// textbook_pascal FILE parses a program, and prints how many nodes its tree has.

#include <cstdio>
#include <iostream>

#include "textbook.tab.h"

extern std::FILE* yyin;

void yy::parser::error(const location_type& loc, const std::string& msg) {
  std::cerr << loc << ": " << msg << '\n';
}

int main(int argc, char** argv) {
  yyin = argc == 2 ? std::fopen(argv[1], "r") : nullptr;
  if (yyin == nullptr) {
    std::cerr << "usage: textbook_pascal FILE\n";
    return 2;
  }
  yy::location location;
  ast::Ptr tree;
  if (yy::parser(location, tree).parse() != 0) return 1;
  std::cout << ast::Node::count << " nodes\n";
}
