#pragma once

#include <functional>

#include "twinparse/crosscheck/findings/nearest_tree.h"
#include "twinparse/crosscheck/inputs/phrasebook.h"

namespace twinparse::crosscheck {

/// Makes a failing input as short and plain as it can: first on its tree, then on its tokens.
class Shrinker {
 public:
  /// Whether a candidate still fails. The last one of which it says so is the result.
  using Test = std::function<bool(const Input& candidate)>;

  /// In the candidates of `drop_pieces`, this and the next numbers stand for the pieces.
  static constexpr WordId first_piece = WordId{1} << 30;

  explicit Shrinker(const Phrasebook& book);

  void shrink(Input input, const Test& still_fails);

  /// Shortens a row of pieces that are no words. Each has a terminal, or `no_symbol`.
  void drop_pieces(const Sentence& terminals, const Test& still_fails);

 private:
  using Candidates = std::vector<Input>;

  Sentence terminals_of(const Input& input) const;
  bool cut(Input& input, const Test& still_fails);
  bool cut_coarsely(Input& input, const Test& still_fails);
  void add_cuts(const Input& input, const NearestTree& outline, std::size_t index,
                Candidates& out) const;
  Candidates cuts_of_tree(const Input& input);
  Candidates cuts_of_tokens(const Input& input) const;
  Candidates plainer_words(const Input& input) const;
  Candidates usual_phrases(const Input& input);

  const Phrasebook& book_;
  NearestTreeFinder outliner_;
  std::vector<SymbolId> atoms_;  ///< The first few terminals that are a shortest phrase.
  SymbolId name_ = no_symbol;    ///< The terminal of plain names.
  Sentence pieces_;
};

}  // namespace twinparse::crosscheck
