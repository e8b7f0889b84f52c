#include "twinparse/crosscheck/inputs/stray_characters.h"

namespace twinparse::crosscheck {
namespace {

constexpr std::string_view stray_name = "a character that no rule has";

}  // namespace

workbench::LoadedGrammar with_stray_characters(const workbench::LoadedGrammar& loaded) {
  using namespace workbench;
  CharacterSet strays({{1, 1}, {U'\t', U'\t'}, {U' ', 0x7F}, {U'é', U'é'}});
  for (const SymbolId id : loaded.grammar->terminals())
    strays = strays - loaded.grammar->symbol(id).characters;
  if (!loaded.grammar->is_of_characters() || strays.empty()) return loaded;
  const auto grammar = std::make_shared<Grammar>(*loaded.grammar);
  const SymbolId terminal =
      grammar->add_symbol({.name = std::string(stray_name), .characters = strays});
  // Only a terminal that stands in a rule gets spelled. Nothing leads to this rule.
  const SymbolId holder =
      grammar->add_symbol({.name = "stray", .kind = SymbolKind::helper, .owner = grammar->start()});
  grammar->add_rule(holder, Expression::of(terminal));
  return {grammar};
}

workbench::SymbolId stray_terminal(const workbench::Grammar& grammar) {
  return grammar.is_of_characters()
             ? grammar.find_terminal(stray_name).value_or(workbench::no_symbol)
             : workbench::no_symbol;
}

}  // namespace twinparse::crosscheck
