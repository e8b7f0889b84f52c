#pragma once

#include <optional>
#include <vector>

#include "twinparse/workbench/lr/item_sets.h"
#include "twinparse/workbench/model/loaded_grammar.h"

namespace twinparse::workbench {

struct LrCell {
  SymbolId symbol = no_symbol;
  /// The shift or goto comes first. There is none at all where `%nonassoc` made an error.
  std::vector<Action> actions{};
  std::optional<SettledChoice> settled{};  ///< The last choice that precedence made here.

  bool is_conflict() const { return actions.size() > 1; }
};

struct LrRow {
  StateId number = 0;  ///< What the actions of other rows call it.
  ItemSet state{};
  std::vector<LrCell> cells{};  ///< By rising symbol, without the empty ones.
};

struct LrTable {
  Grammar grammar{};  ///< The `augmented` one.
  LrMethod method = LrMethod::lalr1;
  std::vector<LrRow> rows{};  ///< By rising number.
  bool has_bisons_numbers = false;

  std::size_t conflict_count() const;
  std::size_t settled_count() const;
  /// LR(0) has none, and SLR(1) has them only for finished items.
  bool has_lookaheads(Item item) const;
};

/// Precedence settles cells as in Bison, and states that it cuts off are left out. The states get
/// the numbers of the grammar's own automaton if that has the same ones, and else the textbooks'.
/// Throws `GrammarError` if there is no sentence, and `LimitExceeded` if LR(1) grows too large.
LrTable build_lr_table(const LoadedGrammar& loaded, LrMethod method);

}  // namespace twinparse::workbench
