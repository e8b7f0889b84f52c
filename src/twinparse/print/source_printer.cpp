#include "twinparse/print/source_printer.h"

#include "twinparse/print/source_expression.h"
#include "twinparse/print/source_lua.h"
#include "twinparse/print/source_pascal.h"

namespace twinparse {

void print_source(Output& out, NodeView root, SourceStyle notation) {
  if (notation == SourceStyle::pascal) {
    print_pascal(out, root);
  } else if (notation == SourceStyle::lua) {
    print_lua(out, root, nullptr);
  } else {
    ExpressionPrinter(out, notation).print(root);
  }
}

void print_source(Output& out, const Source& source, NodeView root, SourceStyle notation) {
  notation == SourceStyle::lua ? print_lua(out, root, &source) : print_source(out, root, notation);
}

std::string to_source(NodeView root, SourceStyle notation) {
  return printed([&](Output& out) { print_source(out, root, notation); });
}

}  // namespace twinparse
