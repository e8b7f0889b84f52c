#include "twinparse/workbench/analysis/check.h"

#include "twinparse/workbench/analysis/helper_rules.h"
#include "twinparse/workbench/notations/bison/build_automaton.h"

namespace twinparse::workbench {
namespace {

LalrReport check_lalr(const Grammar& grammar, const Automaton& automaton) {
  LalrReport report{automaton.state_count(), automaton.conflict_counts()};
  for (StateId id = 0; id < automaton.state_count(); ++id) {
    report.settled += automaton.state(id).settled.size();
  }
  report.conflicts = find_lalr_conflicts(grammar, automaton);
  explain_conflicts(grammar, automaton, report.conflicts);
  return report;
}

}  // namespace

GrammarReport check_grammar(const LoadedGrammar& loaded) {
  GrammarReport report{loaded.grammar, top_down_form(*loaded.grammar)};
  const Grammar& grammar = report.top_down;
  report.sets = compute_lookaheads(grammar);
  const LeftRecursion recursion(grammar, report.sets.nullable);
  report.cycles = recursion.cycles();
  report.failures = find_descent_failures(grammar, report.sets, recursion);
  report.reach = measure_reach(grammar);

  const SymbolSet reachable = reachable_symbols(grammar);
  const SymbolSet productive = productive_symbols(grammar);
  report.is_ll1 = report.failures.empty() && productive.contains(grammar.start());
  for (const SymbolId symbol : grammar.nonterminals()) {
    if (!reachable.contains(symbol)) report.unreachable.push_back(symbol);
    if (!productive.contains(symbol)) report.unproductive.push_back(symbol);
    if (!recursion.is_recursive(symbol)) continue;
    report.left_recursive.push_back(symbol);
    if (reachable.contains(symbol)) report.is_ll1 = false;
  }
  for (SymbolId symbol = 0; symbol < grammar.symbol_count(); ++symbol) {
    // Bison's %nterm can declare a nonterminal that has no rule.
    const bool is_declared = grammar.symbol(symbol).kind == SymbolKind::nonterminal;
    if (is_declared && grammar.rules_of(symbol).empty()) report.unproductive.push_back(symbol);
  }
  if (!productive.contains(grammar.start())) return report;
  const auto automaton = loaded.automaton ? loaded.automaton : build_automaton(*loaded.grammar);
  report.lalr = check_lalr(*loaded.grammar, *automaton);
  report.classes = classify(*loaded.grammar, automaton.get());
  return report;
}

}  // namespace twinparse::workbench
