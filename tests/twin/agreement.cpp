#include "twin/agreement.h"

#include "twinparse/twin/checking/guard.h"
#include "twinparse/workbench/notations/bison/writer.h"

namespace twinparse::twin::testing {

::testing::AssertionResult agrees_on_short_inputs(const Plan& plan,
                                                  const workbench::Automaton& automaton,
                                                  std::size_t count) {
  const Grammar& grammar = *plan.grammar;
  const std::vector<SymbolId> terminals = grammar.terminals();
  std::vector<Sentence> inputs(1);
  for (std::size_t i = 0; i < std::min(count, inputs.size()); ++i) {
    const Sentence input = inputs[i];
    const Run bison = run_automaton(grammar, automaton, input);

    if (const auto difference = find_difference(plan, automaton, input)) {
      return ::testing::AssertionFailure() << *difference << '\n' << write_bison(grammar).text;
    }
    if (bison.position < input.size() || inputs.size() >= count) continue;
    for (const SymbolId token : terminals) inputs.emplace_back(input).push_back(token);
  }
  return ::testing::AssertionSuccess();
}

}  // namespace twinparse::twin::testing
