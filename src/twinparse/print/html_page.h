#pragma once

#include <string_view>

#include "twinparse/print/output.h"

namespace twinparse {

/// Starts a page that follows the reader's choice of light or dark, up to its `<body>`. `style` may
/// use the colours `--paper`, `--ink`, `--faint`, `--line` and `--link`.
void write_html_head(Output& out, std::string_view title, std::string_view style);

}  // namespace twinparse
