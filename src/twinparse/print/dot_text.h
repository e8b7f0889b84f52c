#pragma once

#include <string_view>

#include "twinparse/print/output.h"

namespace twinparse {

/// Writes any bytes so that Graphviz shows them as they are, inside a label's double quotes.
void write_dot_text(Output& out, std::string_view text);

}  // namespace twinparse
