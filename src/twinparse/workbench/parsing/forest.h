#pragma once

#include <optional>
#include <string>
#include <vector>

#include "twinparse/workbench/parsing/chart.h"
#include "twinparse/workbench/parsing/derivation.h"

namespace twinparse::workbench {

/// The trees of the sentence that a chart has accepted. It reuses its memory for the next sentence.
/// docs/design/earley-forest.md works through an example.
class Forest {
 public:
  explicit Forest(const Chart& chart) : chart_(chart) {}

  /// Whether there is more than one tree.
  bool is_ambiguous();
  /// How many trees there are, in decimal. Nothing if a cycle makes them infinitely many.
  std::optional<std::string> count() const;

  void first_tree(Derivation& tree);
  /// The tree after the one that was given last. Returns false if there is none.
  bool next_tree(Derivation& tree);

 private:
  void build(Derivation& tree);

  const Chart& chart_;
  /// The way taken at each item that has several, in the order of the visits. Counting these up as
  /// an odometer does gives every tree once.
  std::vector<const Chart::Link*> choices_;
  std::vector<Chart::Index> pending_;
  std::vector<ParserStep> steps_;
};

}  // namespace twinparse::workbench
