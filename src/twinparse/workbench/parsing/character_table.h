#pragma once

#include <vector>

#include "twinparse/workbench/model/grammar.h"

namespace twinparse::workbench {

/// Finds the class that a character is in (model/character_classes.h).
class CharacterTable {
 public:
  explicit CharacterTable(const Grammar& grammar);

  bool empty() const { return entries_.empty(); }
  /// `no_symbol` if it is in none.
  SymbolId terminal_of(char32_t character) const;

 private:
  struct Entry {
    CharacterSet::Range range;
    SymbolId terminal;
  };

  std::vector<Entry> entries_;  ///< In rising order.
};

}  // namespace twinparse::workbench
