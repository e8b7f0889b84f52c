#pragma once

// What the stages of a run hand to one another. A *word* is one spelling of a terminal, and an
// *input* is a row of words. A *verdict* is a parser's answer to an input. *Options* go into a run,
// and a *report* comes out.

#include <span>
#include <vector>

#include "twinparse/workbench/parsing/derivation.h"

namespace twinparse::crosscheck {

using workbench::Derivation;
using workbench::DerivationNode;
using workbench::Grammar;
using workbench::no_rule;
using workbench::no_symbol;
using workbench::RuleId;
using workbench::Sentence;
using workbench::SymbolId;

/// One spelling of a terminal. The first has the terminal's own number, so a sentence is an input.
using WordId = SymbolId;
using Input = std::vector<WordId>;
using InputList = std::vector<Input>;
using Tokens = std::span<const WordId>;

/// The tokens from `begin` up to, and not including, `end`.
struct Range {
  std::size_t begin = 0;
  std::size_t end = 0;

  std::size_t size() const { return end - begin; }
  Tokens in(Tokens tokens) const { return tokens.subspan(begin, size()); }
  bool operator==(const Range&) const = default;
};

inline Range range_of(const DerivationNode& node) { return {node.first_token, node.end_token}; }

/// The index of the first node of a subtree. Its root is the last.
inline std::size_t first_below(const Derivation& tree, std::size_t node) {
  return node + 1 - tree.nodes()[node].size;
}

/// `tokens` with `part` in place of `range`.
inline Input spliced(Tokens tokens, Range range, Tokens part = {}) {
  Input result;
  result.reserve(tokens.size() - range.size() + part.size());
  for (const Tokens piece : {tokens.first(range.begin), part, tokens.subspan(range.end)}) {
    result.insert(result.end(), piece.begin(), piece.end());
  }
  return result;
}

}  // namespace twinparse::crosscheck
