#pragma once

#include "twinparse/languages/compare.h"
#include "twinparse/print/output.h"

namespace twinparse {

/// Prints the place of a difference, and what each engine has there, side by side.
void print_difference(Output& out, const Source& source, const Difference& difference);

/// `{"aspect":"tree","line":1,"column":1,"span":[0,5],"engines":{"bison":"...",...}}`
void print_json_difference(Output& out, const Source& source, const Difference& difference);

}  // namespace twinparse
