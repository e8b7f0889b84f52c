#include "twinparse/workbench/lr/classes.h"

#include <algorithm>

#include "twinparse/workbench/lr/item_sets.h"
#include "twinparse/workbench/lr/plain_grammar.h"
#include "twinparse/workbench/model/first_follow.h"

namespace twinparse::workbench {
namespace {

/// Well under a second's work.
constexpr std::size_t max_canonical_size = 6'000'000;

// Merging states never sets a shift against a reduction. So where LALR(1) has such a choice, be it
// settled by precedence or not, canonical LR(1) has it too.
bool has_choice_of_shift(const Automaton& automaton) {
  for (StateId id = 0; id < automaton.state_count(); ++id) {
    if (!automaton.state(id).settled.empty()) return true;
  }
  return automaton.conflict_counts().shift_reduce > 0;
}

bool has_choice_of_shift(const Grammar& grammar, const ItemSets& states) {
  return std::ranges::any_of(states, [&](const ItemSet& state) {
    const SymbolSet contested = contested_tokens(grammar, state);
    return std::ranges::any_of(state.transitions,
                               [&](Transition move) { return contested.contains(move.symbol); });
  });
}

bool has_no_conflict(const Grammar& grammar, const ItemSets& states) {
  const SymbolSet none(grammar.symbol_count());
  return std::ranges::all_of(
      states, [&](const ItemSet& state) { return contested_tokens(grammar, state) == none; });
}

}  // namespace

LrClasses classify(const Grammar& grammar, const Automaton* automaton) {
  if (!productive_symbols(grammar).contains(grammar.start())) return {};
  if (automaton != nullptr && has_choice_of_shift(*automaton)) return {};
  const Grammar plain = augmented(grammar);
  const ItemSets cores = build_item_sets(plain);
  const auto states = [&](LrMethod method) {
    return with_lookaheads(plain, cores, method, max_canonical_size);
  };
  if (has_no_conflict(plain, states(LrMethod::slr1).value())) {
    return {has_no_conflict(plain, states(LrMethod::lr0).value()), true, true, true};
  }
  if (automaton != nullptr && merges_states(grammar)) {
    if (automaton->conflict_counts().reduce_reduce == 0) return {.lalr1 = true, .lr1 = true};
  } else {
    const ItemSets merged = states(LrMethod::lalr1).value();
    if (has_no_conflict(plain, merged)) return {.lalr1 = true, .lr1 = true};
    if (has_choice_of_shift(plain, merged)) return {};
  }
  const std::optional<ItemSets> canonical = states(LrMethod::lr1);
  if (!canonical) return {.lr1 = std::nullopt};
  return {.lr1 = has_no_conflict(plain, *canonical)};
}

}  // namespace twinparse::workbench
