#pragma once

#include <string>
#include <vector>

#include "workbench/scanning/scanners.h"

namespace twinparse::workbench::testing {

/// Builds the scanner with Flex and a compiler, and gives its tokens for each input, as `scanned`
/// does. The texts are `yytext`. Throws if it does not build.
std::vector<std::string> tokens_by_flex(const std::string& flex_file, bool is_cxx,
                                        const std::vector<std::string>& inputs, Detail detail);

/// The same for the embedded form of a plain scanner, with spans.
std::vector<std::string> tokens_by_embedded(const Scanner& scanner,
                                            const std::vector<std::string>& inputs);

}  // namespace twinparse::workbench::testing
