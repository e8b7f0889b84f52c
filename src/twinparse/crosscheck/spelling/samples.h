#pragma once

#include "twinparse/crosscheck/spelling/scanner.h"

namespace twinparse::crosscheck {

/// By symbol: spellings from the patterns whose actions return each terminal of `alphabet`. Each
/// scans back to its terminal. The shortest come first.
std::vector<std::vector<std::string>> sample_spellings(
    const Scanner& scanner, const workbench::Grammar& grammar,
    std::span<const workbench::SymbolId> alphabet);

}  // namespace twinparse::crosscheck
