#pragma once

#include "twinparse/crosscheck/spelling/old/pattern.h"

namespace twinparse::workbench::old {

struct FlexRule {
  std::vector<std::size_t> conditions{};  ///< those in which it is active
  Pattern pattern{};
  std::string action{};
};

struct FlexFile {
  std::vector<std::string> conditions{"INITIAL"};  ///< the start conditions
  std::vector<FlexRule> rules{};                   ///< without those for `<<EOF>>`
  std::string code{};                              ///< the C code outside actions
};

/// Reads a Flex file without running Flex. Throws `GrammarError` with `name` and a line number.
FlexFile read_flex_file(std::string_view text, std::string_view name);

}  // namespace twinparse::workbench::old
