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
  LrTreeBuilder(const Grammar& grammar, const Automaton& automaton);

  /// Begins an input. `rules`, unless it is null, gets the rule of each inner node.
  void start(Tree& tree, std::vector<RuleId>* rules);

  /// Takes tokens until one is refused or has choices, and returns how many it took.
  std::size_t feed(std::span<const ScannedToken> tokens);

  /// Takes the end of input, and returns whether the tokens were a sentence.
  bool finish();

  const Automaton& automaton() const { return automaton_; }
  /// How many reductions in a row show a loop, if the stack gets no shorter.
  std::size_t patience() const { return patience_; }
  std::uint32_t depth() const { return static_cast<std::uint32_t>(stack_.size()); }
  StateId state_at(std::uint32_t index) const { return stack_.begin()[index].state; }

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
