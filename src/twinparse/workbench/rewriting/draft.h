#pragma once

#include <map>
#include <set>
#include <string>

#include "twinparse/workbench/rewriting/rows.h"

namespace twinparse::workbench {

/// The symbols that one rewrite may write. Some grammars have no small rewritten form.
inline constexpr std::size_t max_rewrite_size = 2'000'000;

/// Throws LimitExceeded for more than `max_rewrite_size`.
void check_rewrite_size(std::size_t symbols);

/// A grammar that is being rewritten: each nonterminal's alternatives as written, without actions
/// or precedence. Symbols keep their numbers until `finish`.
class Draft {
 public:
  explicit Draft(const Grammar& grammar);

  /// Knows the symbols, and has no rules.
  const Grammar& symbols() const { return symbols_; }
  /// Those that have alternatives. One that was added comes after the one it was added beside.
  std::vector<SymbolId> nonterminals() const;
  Rows& rows(SymbolId nonterminal) { return rows_[nonterminal]; }

  /// A new nonterminal named after `origin`: `E` and `'` give `E'`, `<a>` and `1` give `<a1>`. A
  /// name that is taken gets primes.
  SymbolId add_beside(SymbolId origin, const std::string& suffix);

  /// Removes each alternative, also inside brackets, that needs a symbol of the set.
  void remove_uses(const SymbolSet& symbols);
  void remove_unproductive();

  /// Leaves out unused terminals, and the rules that the rewrite has cut off from the start.
  Grammar finish() const;

 private:
  Grammar with_rules() const;
  SymbolSet symbols_in_use() const;

  Grammar symbols_;
  std::vector<SymbolId> originals_;
  std::vector<SymbolId> roots_;  // the start, and what was unreachable from the first
  std::map<SymbolId, Rows> rows_;
  std::multimap<SymbolId, SymbolId> added_;
  std::set<std::string> names_;
};

}  // namespace twinparse::workbench
