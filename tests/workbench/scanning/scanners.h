#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "twinparse/workbench/scanning/scanner.h"

namespace twinparse::workbench::testing {

/// The path of a file in the folder of idioms.
std::string idiom_file(std::string_view name);

/// The grammar in `idioms/tokens.y`.
const Grammar& idiom_grammar();

/// The file is called "x.l".
std::shared_ptr<const Scanner> scanner_of(std::string_view flex_file, ScannerOptions options = {},
                                          const Grammar& grammar = idiom_grammar());

enum class Detail { names, texts, spans };

struct Scanned {
  /// `ID`, `ID<x>` or `ID<0,1>`, with blanks between. Choices are `ID/TYPE`. An error is `fails`.
  std::string tokens{};
  std::string error{};
  std::vector<Doubt> doubts{};
};

Scanned scanned(const Scanner& scanner, std::string_view text, Detail detail = Detail::names,
                const Grammar& grammar = idiom_grammar());

}  // namespace twinparse::workbench::testing
