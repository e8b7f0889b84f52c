#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <unordered_map>
#include <vector>

#include "twinparse/workbench/texts/lr_tree_builder.h"

namespace twinparse::workbench {

/// Settles tokens that could be one of several terminals. It follows each *way*, a series of
/// choices that the parser can take, from where a builder stands and without changing it. Ways that
/// come to the same stack have the same future, so only the first of them is kept.
///
/// No fixed look-ahead would do: in C, `typedef A B;` can also begin an old-style function A, and
/// that way lives until the next function or the end of the file.
class ChoiceSearch {
 public:
  /// A token that is not its ordinary terminal.
  struct Pick {
    std::size_t token;  ///< Counted from the start of the search.
    SymbolId terminal;
  };

  ChoiceSearch(const Grammar& grammar, const LrTreeBuilder& builder);

  /// Returns whether some way takes the next token. If none does, the ways stay as they were.
  bool take(SymbolId ordinary, std::span<const SymbolId> others);
  /// Whether more tokens could change the first way. Past a limit on memory they are not asked.
  [[nodiscard]] bool is_open() const;
  /// Whether a limit has left out some way, which might have been the right one.
  [[nodiscard]] bool is_cut_short() const;
  /// Those of the first way, the last one first.
  [[nodiscard]] std::vector<Pick> picks() const;

 private:
  /// Up to the builder's depth, so many entries of its stack. Beyond that, one of `tops_`.
  using Stack = std::uint32_t;
  static constexpr std::uint32_t no_pick = UINT32_MAX;

  struct Top {
    Stack below;
    StateId state;
    std::uint32_t depth;
  };
  struct Link {
    Pick pick;
    std::uint32_t previous;
  };
  struct Way {
    Stack stack;
    std::uint32_t last_pick;
  };

  [[nodiscard]] Top top_of(Stack stack) const;
  Stack pushed(Stack below, StateId state);
  std::optional<Stack> after(Stack stack, SymbolId token);

  const Grammar& grammar_;
  const LrTreeBuilder& builder_;
  std::vector<Top> tops_;
  std::unordered_map<std::uint64_t, Stack> stacks_;  ///< so that equal stacks have one number
  std::vector<Link> links_;
  std::vector<Way> ways_;
  std::vector<Way> next_ways_;
  std::size_t taken_ = 0;
  bool has_dropped_ways_ = false;
};

}  // namespace twinparse::workbench
