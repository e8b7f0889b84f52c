// All that relies on the private parts of Bison's skeleton, lalr1.cc. A newer Bison may change
// them, so configuring warns of one.
#pragma once

// The skeleton has no limit on its stack, and does not tell the depth. Its call of `yylex` expands
// inside `parser::parse()`, the only place from which the private `yystack_` can be seen.
#define TWINPARSE_STACK_ENTRIES (yystack_.size())

namespace twinparse::bison {

/// A tracing parser prints its whole stack at each step, which is quadratic on deep input. No
/// setting turns that off, but the private function that does it is virtual.
template <class TracedParser>
struct WithoutStackPrinting final : TracedParser {
  using TracedParser::TracedParser;
  void yy_stack_print_() const override {}
};

}  // namespace twinparse::bison
