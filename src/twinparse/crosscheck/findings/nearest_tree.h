#pragma once

#include "twinparse/crosscheck/spelling/tested_language.h"
#include "twinparse/workbench/parsing/recognizer.h"
#include "twinparse/workbench/sentences/enumerator.h"

namespace twinparse::crosscheck {

/// A tree that lies over an input. For an invalid input it is that of a sentence close to it.
struct NearestTree {
  Derivation tree{};       ///< Empty if none was found.
  std::size_t common = 0;  ///< The input and the tree's sentence have this many first tokens alike.
  std::size_t length = 0;  ///< Of the input.

  /// The tokens of the input that a node lies over.
  Range range_under(const DerivationNode& node) const;
};

class NearestTreeFinder {
 public:
  explicit NearestTreeFinder(const TestedLanguage& language);

  /// Mends an invalid input at its refused token, by one token if that is enough.
  NearestTree outline(const Sentence& terminals);

  /// The tree of a shortest sentence that starts so; empty if none was found.
  Derivation completion(Tokens prefix);

 private:
  workbench::Recognizer recognizer_;
  workbench::Completer completer_;
};

}  // namespace twinparse::crosscheck
