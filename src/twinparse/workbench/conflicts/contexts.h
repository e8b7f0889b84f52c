#pragma once

#include <map>
#include <optional>
#include <tuple>
#include <unordered_map>

#include "twinparse/workbench/conflicts/state_graph.h"

namespace twinparse::workbench {

/// A phrase that is being read: its nonterminal, and how many of the stack's symbols are its own.
struct OpenPhrase {
  SymbolId symbol = no_symbol;
  std::uint32_t depth = 0;
  bool needs_token = false;  ///< The conflict's token has yet to be found after it.

  bool operator==(const OpenPhrase&) const = default;
};

/// The fewest tokens that a sentence has around a phrase, whatever token follows it.
class Surroundings {
 public:
  explicit Surroundings(const StateGraph& graph);

  /// For a phrase that is open in `state`, with the tokens of its part on the stack.
  TokenCount cost(StateId state, SymbolId symbol, std::uint32_t depth);

 private:
  static std::uint64_t key_of(StateId state, SymbolId symbol, std::uint32_t depth);

  const StateGraph& graph_;
  std::unordered_map<std::uint64_t, TokenCount> costs_;
};

/// Finds the contexts of a reduction, those of the shortest sentences first. It is an A* search
/// from the conflict's state back to the initial one. With
///
///     prog: LOOP val DO | PUT PUT val tail;   tail: '(' ')';   val: ID | ID '(' ')';
///
/// the reduction `val: ID` before `(` starts as "val, one symbol deep, needs the token". Stepping
/// back over ID leads to two states. In one, `val` is part of `LOOP val • DO`, whose rest cannot
/// start with `(`: a dead end. In the other it is part of `PUT PUT val • tail`, which supplies the
/// token, and leaves "prog, two symbols deep". Two more steps give the context `PUT PUT ID`.
///
/// A `rival` reduction is followed along the same stack until it has found the token too.
class ContextSearch {
 public:
  struct Goal {
    StateId state = 0;
    SymbolId token = no_symbol;
    RuleId reduction = no_rule;
    RuleId rival = no_rule;
    std::size_t wanted = 1;  ///< A place may be passed so often, to give the next shortest too.
  };

  ContextSearch(const StateGraph& graph, Surroundings& surroundings,
                const PhrasesStartingWith& starting, Goal goal);

  /// The symbols of a further context. Nothing if there is none, or `max_steps` do not find it.
  std::optional<std::vector<SymbolId>> next(std::uint64_t max_steps);
  /// A place costs as much time as a few moves of the parser.
  std::uint64_t steps() const { return 3 * nodes_.size(); }
  /// Whether the search has shown that there is no context at all.
  bool has_proved_none() const { return queue_.empty() && found_.empty(); }

 private:
  struct Place {
    StateId state = 0;
    OpenPhrase own{};
    OpenPhrase rival{};  ///< All default, once it needs nothing.

    bool operator==(const Place&) const = default;
  };
  struct PlaceHash {
    std::size_t operator()(const Place& place) const;
  };
  struct Node {
    Place place;
    TokenCount cost;
    std::size_t parent;
    SymbolId passed;  ///< The stack's symbol between the two, if any.
  };

  OpenPhrase phrase_of(RuleId reduction) const;
  bool is_whole(StateId state, OpenPhrase phrase) const;
  void add(Place place, TokenCount cost, std::size_t parent, SymbolId passed = no_symbol);
  template <class Visit>
  void for_each_enclosing(StateId state, OpenPhrase phrase, Visit visit) const;
  void expand(std::size_t index);
  std::vector<SymbolId> symbols_from(std::size_t index) const;

  const StateGraph& graph_;
  Surroundings& surroundings_;
  const PhrasesStartingWith& starting_;
  SymbolId token_;
  std::size_t most_visits_;
  std::vector<Node> nodes_;
  CheapestFirst<std::tuple<TokenCount, TokenCount, std::size_t>>
      queue_;  // in all, still to go, node
  std::unordered_map<Place, std::size_t, PlaceHash> visits_;
  std::vector<std::vector<SymbolId>> found_;
};

}  // namespace twinparse::workbench
