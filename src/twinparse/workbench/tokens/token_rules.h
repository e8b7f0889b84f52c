#pragma once

// How a text becomes the terminals of a user's grammar. With a *scanner*, the user's Flex file
// decides. Without one, each terminal is read as its own text or by a guess from its name. A
// *words file* adds spellings to either. *Token lines* are the way round both: tokens that another
// program has made, one a line.

#include <memory>
#include <string>
#include <vector>

#include "twinparse/workbench/scanning/scanner.h"

namespace twinparse::workbench {

/// The paths that `--scanner`, `--keywords` and `--words` give. Each may be empty.
struct TokenFiles {
  std::string scanner{};
  std::vector<std::string> keywords{};
  std::string words{};
};

/// Cheap to copy, and threads may share it.
struct TokenRules {
  std::shared_ptr<const Scanner> scanner{};  ///< null if there is none
  std::vector<Relabelling> words{};
};

/// Throws `GrammarError` for a fault in a file, and std::runtime_error if one cannot be read.
TokenRules load_token_rules(const Grammar& grammar, const TokenFiles& files);

}  // namespace twinparse::workbench
