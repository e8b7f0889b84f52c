#pragma once

// The text of the terminals. A *spelling* is a text that stands for a terminal, such as `42` for
// NUM, and the *vocabulary* is all spellings. A *words file* lists those that the user chose. A
// terminal with no spelling is *left out* of the inputs.

#include <memory>

#include "twinparse/crosscheck/model/options.h"
#include "twinparse/crosscheck/spelling/old/scanner.h"

namespace twinparse::crosscheck {

using workbench::old::ScannerModel;
using workbench::old::SpelledToken;

/// How the terminals are spelled, as far as the words file, the scanner and the grammar tell.
struct Vocabulary {
  std::vector<std::vector<std::string>> spellings{};  ///< By symbol; none for one left out.
  std::vector<workbench::SymbolId> left_out{};
  std::unique_ptr<const ScannerModel> scanner{};
  std::vector<std::string> notes{};
  bool has_blanks = true;  ///< Between its words. A grammar of characters has none.
};

Vocabulary gather_vocabulary(const workbench::Grammar& grammar, const Options& options);

}  // namespace twinparse::crosscheck
