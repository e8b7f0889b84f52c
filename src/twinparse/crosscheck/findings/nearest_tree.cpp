#include "twinparse/crosscheck/findings/nearest_tree.h"

#include <algorithm>

namespace twinparse::crosscheck {

Range NearestTree::range_under(const DerivationNode& node) const {
  // After the mended place, tokens are matched by their distance from the end.
  const auto place = [&](std::size_t position) {
    const std::size_t from_end = tree.sentence().size() - position;
    return position <= common ? position : length - std::min(from_end, length - common);
  };
  return {place(node.first_token), place(node.end_token)};
}

NearestTreeFinder::NearestTreeFinder(const TestedLanguage& language)
    : recognizer_(language.resolved()), completer_(language.resolved()) {}

NearestTree NearestTreeFinder::outline(const Sentence& terminals) {
  NearestTree result{.common = terminals.size(), .length = terminals.size()};
  const workbench::Recognition verdict = recognizer_.parse(terminals, result.tree);
  if (verdict.accepted) return result;
  const std::size_t at = result.common = verdict.position;
  const Range refused{at, std::min(at + 1, terminals.size())};
  const auto mends = [&](Range range, Tokens part) {
    return recognizer_.parse(spliced(terminals, range, part), result.tree).accepted;
  };
  const Tokens prefix = Tokens(terminals).first(at);
  for (const SymbolId expected : recognizer_.expected_after(prefix)) {
    if (expected == workbench::end_of_input) continue;
    if (mends(refused, {&expected, 1}) || mends({at, at}, {&expected, 1})) return result;
  }
  if (!mends(refused, {})) result.tree = completion(prefix);
  return result;
}

Derivation NearestTreeFinder::completion(Tokens prefix) {
  Derivation tree;
  if (const std::optional<Sentence> sentence = completer_.complete(prefix))
    recognizer_.parse(*sentence, tree);
  return tree;
}

}  // namespace twinparse::crosscheck
