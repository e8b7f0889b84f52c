#pragma once

#include <functional>

#include "twinparse/crosscheck/findings/nearest_tree.h"

namespace twinparse::crosscheck {

/// Makes a failing input as short and plain as it can: first on its tree, then on its tokens.
class Shrinker {
 public:
  /// Whether a candidate still fails. The last one of which it says so is the result.
  using Test = std::function<bool(const Input& candidate)>;

  explicit Shrinker(const TestedLanguage& language);

  void shrink(Input input, const Test& still_fails);

 private:
  using Candidates = std::vector<Input>;

  Candidates cuts_of_tree(const Input& input);
  Candidates cuts_of_tokens(const Input& input) const;
  Candidates plainer_words(const Input& input) const;
  Candidates usual_phrases(const Input& input);

  const TestedLanguage& language_;
  NearestTreeFinder outliner_;
  std::vector<SymbolId> atoms_;  ///< The first few terminals that are a shortest phrase.
};

}  // namespace twinparse::crosscheck
