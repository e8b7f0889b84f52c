#include "twinparse/workbench/parsing/character_table.h"

#include <algorithm>

namespace twinparse::workbench {

CharacterTable::CharacterTable(const Grammar& grammar) {
  for (const SymbolId terminal : grammar.terminals()) {
    for (const CharacterSet::Range range : grammar.symbol(terminal).characters.ranges()) {
      entries_.push_back({range, terminal});
    }
  }
  std::ranges::sort(entries_, {}, &Entry::range);
}

SymbolId CharacterTable::terminal_of(char32_t character) const {
  const auto found = std::ranges::partition_point(
      entries_, [&](const Entry& entry) { return entry.range.last < character; });
  return found != entries_.end() && found->range.first <= character ? found->terminal : no_symbol;
}

}  // namespace twinparse::workbench
