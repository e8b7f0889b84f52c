#pragma once

#include <optional>

#include "twinparse/crosscheck/model/input.h"

namespace twinparse::crosscheck {

/// A valid input with its tree.
struct Parsed {
  Input input{};
  Derivation tree{};
};

/// The nodes of a failing input's tree that are to blame.
struct Marks {
  std::vector<bool> is_marked{};
  std::vector<std::size_t> culprits{};  ///< Several, if replacing any one is enough.
  std::size_t top = 0;
  bool is_whole = false;          ///< The top is to blame only as the whole sentence.
  std::vector<RuleId> alike{};    ///< Rules that only hand a culprit up, and have no other use.
  SymbolId remedied = no_symbol;  ///< The symbol of which `remedy` is a phrase.
  Input remedy{};
};

/// A piece of a tree: some rules, one below the other, and perhaps a spelling. Where it ends, any
/// phrase may stand. Its *culprit* is the node to replace if an input is to be rid of it.
class Construct {
 public:
  Construct() = default;
  Construct(const Parsed& parsed, const Marks& marks);

  /// The culprit's node in the first place that has the whole construct.
  std::optional<std::size_t> find(const Parsed& parsed) const;
  /// The nodes that are like the culprit, whatever is round them.
  std::vector<std::size_t> culprits_in(const Parsed& parsed) const;

 private:
  /// With neither a rule nor a word, any phrase.
  struct Node {
    RuleId rule = no_rule;
    WordId word = no_symbol;

    bool is_any() const { return rule == no_rule && word == no_symbol; }
    bool operator==(const Node&) const = default;
  };

  static Node node_at(const Parsed& parsed, std::size_t index);
  std::optional<std::size_t> match(const Parsed& parsed, std::size_t top) const;

  std::vector<Node> nodes_;  ///< In the reverse of post-order: the top, and then its last child.
  std::size_t culprit_ = 0;
  bool is_whole_ = false;
};

}  // namespace twinparse::crosscheck
