#pragma once

#include "twinparse/print/output.h"
#include "twinparse/syntax/parser.h"

// These scan as they print, and leave out the end of input and text that is no token.
namespace twinparse {

/// One token a line: `line:column`, kind and text, separated by tabs.
void print_tokens(Output& out, Parser& parser, const Source& source);

/// `[{"kind":"+","text":"+","span":[1,2]},...]`
void print_json_tokens(Output& out, Parser& parser, const Source& source);

}  // namespace twinparse
