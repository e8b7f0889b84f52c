#pragma once

// Deciding whether a row of terminals is a sentence. A *resolved grammar* has the precedence
// declarations compiled into its rules. A *recognizer* runs the automaton where that is
// deterministic, and else the *general parser*, which is Earley's. That one fills a *chart*, whose
// links are a *forest* of all trees. A *derivation* is one tree of rules.

#include "twinparse/workbench/parsing/derivation.h"
#include "twinparse/workbench/parsing/forest.h"
#include "twinparse/workbench/parsing/resolved_grammar.h"

#include <memory>
#include <span>

namespace twinparse::workbench {

struct Recognition {
  bool accepted = false;
  /// Of a rejection: the index of the refused token, or the input's length if it ends too soon.
  std::size_t position = 0;
  /// Of a rejection: the automaton's state after the token before it, or 0 without an automaton.
  StateId state = 0;
  /// Of a rejection by `%nonassoc`: the rule that may not be followed by the token.
  RuleId nonassoc_rule = no_rule;
};

/// Decides what is a sentence: by the automaton where that is deterministic, else by the general
/// parser. It reuses its memory between inputs, so each thread needs its own.
class Recognizer {
 public:
  explicit Recognizer(const ResolvedGrammar& language);
  Recognizer(Recognizer&&) noexcept;
  Recognizer& operator=(Recognizer&&) noexcept;
  ~Recognizer();

  Recognition judge(std::span<const SymbolId> input);
  bool accepts(std::span<const SymbolId> input) { return judge(input).accepted; }
  /// Also gives an accepted input's tree (one of them, if there are several).
  Recognition parse(std::span<const SymbolId> input, Derivation& tree);
  /// Whether the input has two trees or more. Never, where the automaton decides.
  bool is_ambiguous(std::span<const SymbolId> input);
  /// The terminals that can follow `prefix`, with `end_of_input` if it is a sentence.
  std::vector<SymbolId> expected_after(std::span<const SymbolId> prefix);
  /// The kernel items after the last token of a viable prefix: the rules being read there.
  std::vector<Item> items_after(std::span<const SymbolId> prefix);
  /// All trees of the input that was accepted last. Null where the automaton decides.
  Forest* forest();

  /// Reading one token at a time: `take` changes nothing if the token cannot come next.
  void restart();
  bool take(SymbolId token);

 private:
  struct Parsers;
  std::unique_ptr<Parsers> parsers_;
};

using Judge = Recognizer;     ///< Its name in version 0.1.
using Verdict = Recognition;  ///< Its name in version 0.1.

}  // namespace twinparse::workbench
