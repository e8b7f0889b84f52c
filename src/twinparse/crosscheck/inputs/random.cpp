// Random sentences, and random damage to them.

#include <algorithm>

#include "twinparse/crosscheck/inputs/sorts.h"
#include "twinparse/workbench/sentences/near_miss.h"

namespace twinparse::crosscheck {
namespace {

using workbench::pick;

/// The latest random trees. Growing a tree costs far more than editing one, so each serves often.
class Nursery {
 public:
  Nursery(const Phrasebook& book, std::uint64_t seed, std::size_t max_length)
      : book_(book), random_(seed), max_length_(max_length) {}

  workbench::Random& random() { return random_; }

  /// A new tree, longer as the run goes on. Null if the shortest sentence is too long.
  const Derivation* grow() {
    constexpr std::size_t kept = 64;
    const std::size_t limit = book_.examples().front().sentence().size() + 8 + 2 * grown_;
    std::optional<Derivation> tree =
        book_.generator().random(random_, std::min(limit, max_length_));
    if (!tree) return nullptr;
    trees_.resize(std::min(grown_ + 1, kept));
    return &(trees_[grown_++ % kept] = std::move(*tree));
  }

  const Derivation& any_tree() { return trees_[pick(random_, trees_.size())]; }

  const DerivationNode& any_node(const Derivation& tree) {
    return tree.nodes()[pick(random_, tree.nodes().size())];
  }

  void add_if_short(Input input, InputList& out) const {
    if (input.size() <= max_length_) out.push_back(std::move(input));
  }

  /// `tree` with one phrase taken from another tree.
  void cross(const Derivation& tree, InputList& out) {
    constexpr int attempts = 16;
    const Derivation& donor = any_tree();
    for (int attempt = 0; attempt < attempts; ++attempt) {
      const DerivationNode& place = any_node(tree);
      const DerivationNode& graft = any_node(donor);
      if (place.rule != no_rule && place.symbol == graft.symbol) {
        return add_if_short(
            spliced(tree.sentence(), range_of(place), range_of(graft).in(donor.sentence())), out);
      }
    }
  }

 private:
  const Phrasebook& book_;
  workbench::Random random_;
  std::size_t max_length_;
  std::size_t grown_ = 0;
  std::vector<Derivation> trees_;
};

constexpr int uses_of_a_tree = 4;

}  // namespace

Sort random_sentences(const Phrasebook& book, const Options& options) {
  return [nursery = Nursery(book, options.seed, options.max_length)](InputList& out) mutable {
    const Derivation* const tree = nursery.grow();
    if (tree == nullptr) return false;
    out.push_back(tree->sentence());
    for (int use = 1; use < uses_of_a_tree; ++use) nursery.cross(nursery.any_tree(), out);
    return true;
  };
}

Sort random_near_misses(const Phrasebook& book, const Options& options, InputList forbidden) {
  return [&book, nursery = Nursery(book, ~options.seed, options.max_length),
          recognizer = std::make_shared<workbench::Recognizer>(book.resolved()),
          forbidden = std::move(forbidden)](InputList& out) mutable {
    if (nursery.grow() == nullptr) return false;
    workbench::Random& random = nursery.random();
    const auto damage = [&](const Sentence& sentence) {
      auto miss = workbench::near_miss(sentence, book.resolved().alphabet(), *recognizer, random);
      if (miss) nursery.add_if_short(std::move(*miss), out);
    };
    for (int use = 0; use < uses_of_a_tree; ++use) damage(nursery.any_tree().sentence());
    damage(book.examples()[pick(random, book.examples().size())].sentence());
    const Derivation& tree = nursery.any_tree();
    const DerivationNode& place = nursery.any_node(tree);
    if (place.rule != no_rule && !forbidden.empty()) {
      nursery.add_if_short(
          spliced(tree.sentence(), range_of(place), forbidden[pick(random, forbidden.size())]),
          out);
    }
    return true;
  };
}

}  // namespace twinparse::crosscheck
