// Prints the tree of the filter on standard input.
#include <twinparse/print/tree_printers.h>
#include <twinparse/syntax/source.h>

#include <cstdio>

#include "filter.h"

int main() {
  try {
    const twinparse::Source source = twinparse::read_source("-");
    const filter::Tree tree = filter::parse_by_hand(source.text());
    std::puts(twinparse::to_sexp(tree.root(source.text()), filter::labels).c_str());
    return 0;
  } catch (const std::runtime_error& error) {
    std::fprintf(stderr, "filter: %s\n", error.what());
    return 1;
  }
}
