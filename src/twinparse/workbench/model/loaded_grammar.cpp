#include "twinparse/workbench/model/loaded_grammar.h"

#include <fmt/core.h>

#include <algorithm>

namespace twinparse::workbench {

SymbolId rule_named(const Grammar& grammar, const std::string& name, const std::string& where) {
  for (const std::string& spelling : {name, '<' + name + '>'}) {
    if (const auto found = grammar.find_nonterminal(spelling)) return *found;
  }
  constexpr std::size_t most_listed = 12;
  const std::vector<SymbolId> known = grammar.nonterminals();
  std::string list;
  for (std::size_t i = 0; i < std::min(known.size(), most_listed); ++i) {
    list += (i == 0 ? "" : ", ") + grammar.name(known[i]);
  }
  throw GrammarError(fmt::format("there is no rule '{}' {}; it has {}{}", name, where, list,
                                 known.size() > most_listed ? ", ..." : ""));
}

}  // namespace twinparse::workbench
