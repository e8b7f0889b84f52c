#include "twinparse/print/source_printer.h"

#include "twinparse/print/source_expression.h"
#include "twinparse/print/source_pascal.h"

namespace twinparse {

void print_source(Output& out, NodeView root, Notation notation) {
  if (notation == Notation::pascal) {
    print_pascal(out, root);
  } else {
    ExpressionPrinter(out, notation).print(root);
  }
}

std::string to_source(NodeView root, Notation notation) {
  return printed([&](Output& out) { print_source(out, root, notation); });
}

}  // namespace twinparse
