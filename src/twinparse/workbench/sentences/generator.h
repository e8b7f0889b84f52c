#pragma once

// Making sentences from a grammar. A *sentence* is a row of terminals that the start symbol
// derives, and a *phrase* is one that any symbol derives. The *generator* makes chosen or random
// sentences with their trees, and the *enumerator* lists all of them by length. A rule is *usable*
// if some sentence has it, and a *cover* is a few sentences that use every usable rule. A *near
// miss* is almost a sentence, such as one with a token dropped.

#include "twinparse/workbench/parsing/derivation.h"
#include "twinparse/workbench/parsing/resolved_grammar.h"
#include "twinparse/workbench/sentences/random.h"

#include <memory>
#include <optional>
#include <span>

namespace twinparse::workbench {

/// A place in a rule: `rhs[position]`.
struct Place {
  RuleId rule = no_rule;
  std::uint32_t position = 0;
};

/// Makes sentences together with their trees. Each tree is one that the `ResolvedGrammar` allows,
/// so under `Resolution::parser` it is the tree that the automaton builds, and under
/// `Resolution::none` it may be one that precedence forbids. Immutable: threads can share it.
class Generator {
 public:
  explicit Generator(const ResolvedGrammar& language);
  Generator(Generator&&) noexcept;
  Generator& operator=(Generator&&) noexcept;
  ~Generator();

  /// Whether the tree of some sentence has this rule.
  [[nodiscard]] bool is_usable(RuleId rule) const;
  /// Nothing if the language is empty.
  [[nodiscard]] std::optional<Derivation> shortest() const;
  /// A shortest phrase of any symbol, wherever it stands: for shrinking. Check the result.
  [[nodiscard]] std::optional<Sentence> shortest_phrase(SymbolId symbol) const;
  /// A shortest sentence whose tree has `rule` at the end of `path`: each place of the path
  /// holds the next one's rule, and the last holds `rule`. With no path, `rule` is anywhere.
  [[nodiscard]] std::optional<Derivation> through(RuleId rule,
                                                  std::span<const Place> path = {}) const;
  /// Few and short sentences that use every usable rule, shortest first.
  [[nodiscard]] std::vector<Derivation> cover() const;
  /// A sentence of at most `max_length` tokens, if there is one.
  [[nodiscard]] std::optional<Derivation> random(Random& random, std::size_t max_length) const;

 private:
  struct Tables;
  std::unique_ptr<const Tables> tables_;
};

}  // namespace twinparse::workbench
