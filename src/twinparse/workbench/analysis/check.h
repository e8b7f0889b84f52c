#pragma once

// What kind of parser a grammar suits. A symbol is *nullable* if it derives the empty string. Its
// *FIRST* set is the tokens that it can start with, and its *FOLLOW* set those that can come after
// it. A grammar is *LL(1)* if the next token decides every choice of a recursive descent. A
// *conflict* is a choice that the LALR(1) automaton and precedence leave open.

#include <optional>
#include <string>
#include <vector>

#include "twinparse/print/output.h"
#include "twinparse/workbench/analysis/descent.h"
#include "twinparse/workbench/analysis/lalr_conflicts.h"
#include "twinparse/workbench/analysis/reach.h"
#include "twinparse/workbench/lr/classes.h"
#include "twinparse/workbench/model/loaded_grammar.h"

namespace twinparse::workbench {

struct LalrReport {
  std::size_t states = 0;  ///< 0 if the start derives no sentence, so that there is no automaton.
  ConflictCounts counts{};
  std::size_t settled = 0;  ///< The choices that precedence made.
  std::vector<LalrConflict> conflicts{};

  bool is_clean() const { return states > 0 && conflicts.empty(); }
};

/// All that `grammar check` finds. Its lists of nonterminals hold the user's own, in their order.
struct GrammarReport {
  std::shared_ptr<const Grammar> written{};  ///< `lalr` is about this grammar,
  Grammar top_down{};                        ///< and the rest about this one.
  Lookaheads sets{};
  std::vector<SymbolId> unreachable{};
  std::vector<SymbolId> unproductive{};
  std::vector<SymbolId> left_recursive{};
  std::vector<LeftCycle> cycles{};
  std::vector<DescentFailure> failures{};
  bool is_ll1 = false;  ///< Never, if there is no sentence.
  LalrReport lalr{};
  LrClasses classes{};
  Reach reach{};

  bool has_sentence() const { return lalr.states > 0; }
};

/// Runs Bison, unless the grammar came with its automaton.
GrammarReport check_grammar(const LoadedGrammar& loaded);

struct ReportOptions {
  bool full = false;             ///< Cut no list short.
  std::optional<SymbolId> only;  ///< After the summary, speak of this nonterminal alone.
};

/// A summary, and then as much detail as a person will read.
void write_report_text(Output& out, const GrammarReport& report, const ReportOptions& options = {});

/// Everything, on one line.
void write_report_json(Output& out, const GrammarReport& report);

}  // namespace twinparse::workbench
