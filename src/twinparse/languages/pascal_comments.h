#pragma once

#include <functional>

#include "twinparse/syntax/parser.h"

namespace twinparse {

/// Calls `visit` with each closed comment of a Pascal program, and the token before it.
void for_each_pascal_comment(Parser& parser, const Source& source,
                             const std::function<void(Lexeme before, Span comment)>& visit);

}  // namespace twinparse
