#pragma once

#include "twinparse/crosscheck/spelling/old/scanner.h"

namespace twinparse::workbench::old {

/// By symbol: spellings from the patterns whose actions return each terminal of `alphabet`. Each
/// scans back to its terminal. The shortest come first.
std::vector<std::vector<std::string>> sample_spellings(const ScannerModel& scanner,
                                                       const Grammar& grammar,
                                                       std::span<const SymbolId> alphabet);

}  // namespace twinparse::workbench::old
