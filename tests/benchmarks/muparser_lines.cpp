// muparser_lines FILE gives muparser each line, and prints how many there were.

#include <muParser.h>

#include <cstdio>
#include <deque>
#include <fstream>
#include <string>

namespace {

double* new_variable(const char* /*name*/, void* variables) {
  return &static_cast<std::deque<double>*>(variables)->emplace_back(1.0);
}

}  // namespace

int main(int argc, char** argv) {
  std::ifstream file(argc == 2 ? argv[1] : "");
  if (!file) {
    std::fputs("usage: muparser_lines FILE\n", stderr);
    return 2;
  }
  std::deque<double> variables;
  mu::Parser parser;
  parser.SetVarFactory(new_variable, &variables);
  std::size_t lines = 0;
  try {
    for (std::string line; std::getline(file, line); ++lines) {
      parser.SetExpr(line);
      parser.Eval();  // muparser puts off parsing until it is first asked for a value.
    }
  } catch (const mu::ParserError& error) {
    std::fprintf(stderr, "%s:%zu: %s\n", argv[1], lines + 1, error.GetMsg().c_str());
    return 1;
  }
  std::printf("%zu lines\n", lines);
}
