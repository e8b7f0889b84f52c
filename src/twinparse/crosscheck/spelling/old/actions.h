#pragma once

#include "twinparse/crosscheck/spelling/old/flex_file.h"
#include "twinparse/workbench/model/grammar.h"

namespace twinparse::workbench::old {

/// What an action does to the start condition.
struct ConditionChange {
  enum class Kind : std::uint8_t { none, begin, push, pop };

  Kind kind = Kind::none;
  std::size_t target = 0;
};

/// What a Flex action does, as far as its words tell.
struct ScannerAction {
  bool ends_token = false;         ///< else the scanner goes on, as after a blank
  std::vector<SymbolId> named{};   ///< the terminals it names as its result
  bool returns_character = false;  ///< `return yytext[0];`
  bool is_computed = false;        ///< by code that may give any terminal not named
  ConditionChange change{};
};

/// One for each rule of the file.
std::vector<ScannerAction> read_actions(const FlexFile& file, const Grammar& grammar);

}  // namespace twinparse::workbench::old
