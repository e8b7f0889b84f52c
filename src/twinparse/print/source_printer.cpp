#include "twinparse/print/source_printer.h"

#include "twinparse/print/source_expression.h"
#include "twinparse/print/source_pascal.h"

namespace twinparse {

void print_source(Output& out, NodeView root, SourceStyle notation) {
  if (notation == SourceStyle::pascal) {
    print_pascal(out, root);
  } else {
    ExpressionPrinter(out, notation).print(root);
  }
}

std::string to_source(NodeView root, SourceStyle notation) {
  return printed([&](Output& out) { print_source(out, root, notation); });
}

}  // namespace twinparse
