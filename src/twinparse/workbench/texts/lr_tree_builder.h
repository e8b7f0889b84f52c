#pragma once

#include <span>
#include <vector>

#include "twinparse/syntax/tree.h"
#include "twinparse/workbench/model/automaton.h"
#include "twinparse/workbench/scanning/scanner.h"

namespace twinparse::workbench {

/// Runs an automaton on tokens as they come, and appends the concrete tree at once. It gives what
/// `Recognizer` and `concrete_tree` give, but keeps neither the tokens nor the derivation.
class LrTreeBuilder {
 public:
  /// How many tokens `choose` should see.
  static constexpr std::size_t lookahead = 8;

  LrTreeBuilder(const Grammar& grammar, const Automaton& automaton);

  /// Begins an input. `rules`, unless it is null, gets the rule of each inner node.
  void start(Tree& tree, std::vector<RuleId>* rules);

  /// Takes tokens until one is refused or has choices, and returns how many it took.
  std::size_t feed(std::span<const ScannedToken> tokens);

  /// Takes the end of input, and returns whether the tokens were a sentence.
  bool finish();

  /// The first of the choices of `upcoming[0]` that the parser can take and go on with. If it gets
  /// stuck with each, the one that gets furthest.
  SymbolId choose(std::span<const ScannedToken> upcoming, bool is_last,
                  const Tokenizer& tokenizer) const;

 private:
  static constexpr std::uint32_t no_token = UINT32_MAX;

  struct Entry {
    StateId state;
    std::uint32_t first_node;
    std::uint32_t begin;  ///< Of its first token, or `no_token`.
  };

  struct Reduction {
    SymbolId lhs;
    std::uint32_t length;
    bool makes_node;
  };

  class Trial;

  bool take(SymbolId token, Span span);
  void reduce(RuleId rule);
  std::uint32_t place_empty_start(std::span<const Entry> parts);

  const Automaton& automaton_;
  std::vector<Reduction> reductions_;
  std::size_t patience_;
  PageVector<Entry> stack_;
  Tree* tree_ = nullptr;
  std::vector<RuleId>* rules_ = nullptr;
  std::uint32_t end_ = 0;  ///< Of the last token.
};

}  // namespace twinparse::workbench
