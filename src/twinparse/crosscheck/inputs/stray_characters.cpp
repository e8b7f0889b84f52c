#include "twinparse/crosscheck/inputs/stray_characters.h"

namespace twinparse::crosscheck {

workbench::LoadedGrammar with_stray_characters(const workbench::LoadedGrammar& loaded) {
  using namespace workbench;
  CharacterSet strays({{1, 1}, {U'\t', U'\t'}, {U' ', 0x7F}, {U'é', U'é'}});
  for (const SymbolId id : loaded.grammar->terminals())
    strays = strays - loaded.grammar->symbol(id).characters;
  if (!loaded.grammar->is_of_characters() || strays.empty()) return loaded;
  const auto grammar = std::make_shared<Grammar>(*loaded.grammar);
  const SymbolId terminal =
      grammar->add_symbol({.name = "a character that no rule has", .characters = strays});
  // Only a terminal that stands in a rule gets spelled. Nothing leads to this rule.
  const SymbolId holder =
      grammar->add_symbol({.name = "stray", .kind = SymbolKind::helper, .owner = grammar->start()});
  grammar->add_rule(holder, Expression::of(terminal));
  return {grammar};
}

}  // namespace twinparse::crosscheck
