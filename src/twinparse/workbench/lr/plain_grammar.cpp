#include "twinparse/workbench/lr/plain_grammar.h"

#include <set>

namespace twinparse::workbench {
namespace {

std::set<std::string> users_names(const Grammar& grammar) {
  std::set<std::string> names;
  for (SymbolId id = 0; id < grammar.symbol_count(); ++id) {
    if (!grammar.is_helper(id)) names.insert(grammar.name(id));
  }
  return names;
}

/// `top_down_form` marks the helpers that it adds with their numbers.
std::string stem_of(const Grammar& grammar, SymbolId helper) {
  const std::string& name = grammar.name(helper);
  const std::string mark = "." + std::to_string(helper);
  return name.ends_with(mark) ? name.substr(0, name.size() - mark.size()) : name;
}

}  // namespace

Grammar with_named_helpers(const Grammar& grammar) {
  Grammar plain;
  std::set<std::string> names = users_names(grammar);
  std::map<std::string, std::size_t> last_number;
  for (SymbolId id = end_of_input + 1; id < grammar.symbol_count(); ++id) {
    Symbol symbol = grammar.symbol(id);
    if (grammar.is_helper(id)) {
      const std::string stem = stem_of(grammar, id);
      symbol.kind = SymbolKind::nonterminal;
      do {
        const std::size_t number = ++last_number[stem];
        symbol.name = number == 1 ? stem : stem + std::to_string(number);
      } while (!names.insert(symbol.name).second);
    }
    plain.add_symbol(std::move(symbol));
  }
  for (const Rule& rule : grammar.rules()) {
    plain.add_rule(rule.lhs, Expression::sequence_of(rule.rhs), rule.line, rule.percent_prec);
  }
  plain.set_precedence(end_of_input, grammar.symbol(end_of_input).precedence);
  plain.set_start(grammar.start());
  plain.set_notation(grammar.notation());
  plain.set_bison_settings(grammar.bison_settings());
  return plain;
}

Grammar augmented(const Grammar& grammar) {
  Grammar plain = with_named_helpers(grammar);
  const std::set<std::string> names = users_names(plain);
  std::string name = grammar.name(grammar.start());
  while (names.contains(name)) name += '\'';
  const SymbolId start = plain.add_symbol({name, SymbolKind::nonterminal});
  plain.add_rule(start, Expression::of(grammar.start()));
  plain.set_start(start);
  return plain;
}

}  // namespace twinparse::workbench
