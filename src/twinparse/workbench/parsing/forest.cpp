#include "twinparse/workbench/parsing/forest.h"

#include <fmt/core.h>
#include <gmpxx.h>

namespace twinparse::workbench {
namespace {

using Index = Chart::Index;
using Link = Chart::Link;

const Link* next_way(const Chart& chart, const Link* way) {
  return way->next == Chart::none ? nullptr : &chart.link(way->next);
}

/// Counts depth first, with a stack of its own.
class TreeCounter {
 public:
  explicit TreeCounter(const Chart& chart)
      : chart_(chart), marks_(chart.items().size()), counts_(chart.items().size()) {}

  std::optional<std::string> count() {
    pending_.push_back(chart_.root());
    while (!pending_.empty()) {
      const Index item = pending_.back();
      if (marks_[item] == Mark::unseen) {
        if (!open(item)) return std::nullopt;
        continue;
      }
      if (marks_[item] == Mark::open) add_up(item);
      pending_.pop_back();
    }
    return counts_[chart_.root()].get_str();
  }

 private:
  enum class Mark : std::uint8_t { unseen, open, counted };

  /// Returns false on meeting a cycle.
  bool open(Index item) {
    marks_[item] = Mark::open;
    for (const Link* way = &chart_.items()[item].link; way != nullptr;
         way = next_way(chart_, way)) {
      for (const Index below : {way->before, way->child}) {
        if (below == Chart::none) continue;
        if (marks_[below] == Mark::open) return false;
        if (marks_[below] == Mark::unseen) pending_.push_back(below);
      }
    }
    return true;
  }

  const mpz_class& count_of(Index item) const { return item == Chart::none ? one_ : counts_[item]; }

  void add_up(Index item) {
    for (const Link* way = &chart_.items()[item].link; way != nullptr;
         way = next_way(chart_, way)) {
      mpz_addmul(counts_[item].get_mpz_t(), count_of(way->before).get_mpz_t(),
                 count_of(way->child).get_mpz_t());
    }
    // Only nested empty rules can square a count at each level.
    constexpr std::size_t max_bits = 1'000'000;
    if (mpz_sizeinbase(counts_[item].get_mpz_t(), 2) > max_bits) {
      throw LimitExceeded(fmt::format("the number of trees passes the limit of {} bits", max_bits));
    }
    marks_[item] = Mark::counted;
  }

  const Chart& chart_;
  std::vector<Mark> marks_;
  std::vector<mpz_class> counts_;
  std::vector<Index> pending_;
  const mpz_class one_ = 1;
};

}  // namespace

bool Forest::is_ambiguous() {
  pending_.assign(1, chart_.root());
  for (std::size_t visits = 0; !pending_.empty(); ++visits) {
    const Link& way = chart_.items()[pending_.back()].link;
    pending_.pop_back();
    if (way.next != Chart::none) return true;
    if (way.before != Chart::none) pending_.push_back(way.before);
    if (way.child != Chart::none) pending_.push_back(way.child);
    check_tree_size(visits / 2);
  }
  return false;
}

std::optional<std::string> Forest::count() const { return TreeCounter(chart_).count(); }

void Forest::first_tree(Derivation& tree) {
  choices_.clear();
  build(tree);
}

bool Forest::next_tree(Derivation& tree) {
  while (!choices_.empty() && choices_.back()->next == Chart::none) choices_.pop_back();
  if (choices_.empty()) return false;
  choices_.back() = next_way(chart_, choices_.back());
  build(tree);
  return true;
}

// Links lead from right to left, so the steps come out in the reverse of a parser's order.
void Forest::build(Derivation& tree) {
  const ResolvedGrammar& language = chart_.language();
  steps_.clear();
  pending_.assign(1, chart_.root());
  for (std::size_t choice = 0; !pending_.empty(); check_tree_size(steps_.size())) {
    const Chart::Entry& item = chart_.items()[pending_.back()];
    pending_.pop_back();
    const Production& production = language.production(item.production);
    if (item.dot == production.rhs.size() && item.production != ResolvedGrammar::root) {
      steps_.push_back({end_of_input, production.rule});
    }
    if (item.dot == 0) continue;
    const Link* way = &item.link;
    if (way->next != Chart::none) {
      if (choice == choices_.size()) choices_.push_back(way);
      way = choices_[choice++];
    }
    pending_.push_back(way->before);
    if (way->child == Chart::none) {
      steps_.push_back({production.rhs[item.dot - 1], no_rule});
    } else {
      pending_.push_back(way->child);
    }
  }
  tree.assign_reversed(language.grammar(), steps_);
}

}  // namespace twinparse::workbench
