#include "twinparse/engines/combinator/draft.h"

#include <optional>
#include <utility>
#include <vector>

namespace twinparse::combinator {

/// The nodes of `left`, then those of `right`, then `node`. Any of them may be missing.
struct TreeDraft::Cell {
  Cell(std::shared_ptr<Cell> before, std::shared_ptr<Cell> after, std::optional<Node> last)
      : left(std::move(before)), right(std::move(after)), node(last) {}

  ~Cell() {
    release(std::move(left));
    release(std::move(right));
  }

  /// A chain is as deep as it is long, so this rotates cells into a list instead of recursing.
  static void release(std::shared_ptr<Cell> cell) {
    while (cell.use_count() == 1) {
      std::shared_ptr<Cell> next = std::move(cell->left);
      if (next.use_count() == 1) {
        cell->left = std::move(next->right);
        next->right = std::move(cell);
      } else {
        next = std::move(cell->right);
      }
      cell = std::move(next);
    }
  }

  std::shared_ptr<Cell> left;
  std::shared_ptr<Cell> right;
  std::optional<Node> node;
};

TreeDraft TreeDraft::joined(const TreeDraft& next) const {
  TreeDraft whole = next;
  whole.phrase_ = join(phrase_, next.phrase_);
  if (cell_)
    whole.cell_ = next.cell_ ? std::make_shared<Cell>(cell_, next.cell_, std::nullopt) : cell_;
  return whole;
}

TreeDraft TreeDraft::under(Kind kind) const {
  TreeDraft whole = *this;
  ++whole.phrase_.nodes;
  whole.cell_ =
      std::make_shared<Cell>(cell_, nullptr, Node{phrase_.span, whole.phrase_.nodes, kind});
  return whole;
}

TreeDraft TreeDraft::joined_under(const TreeDraft& next, Kind kind) const {
  TreeDraft whole(join(phrase_, next.phrase_).span);
  whole.phrase_.nodes = phrase_.nodes + next.phrase_.nodes + 1;
  whole.cell_ = std::make_shared<Cell>(cell_, next.cell_,
                                       Node{whole.phrase_.span, whole.phrase_.nodes, kind});
  whole.is_greedy_ = next.is_greedy_;
  return whole;
}

TreeDraft TreeDraft::greedy() const {
  TreeDraft marked = *this;
  marked.is_greedy_ = true;
  return marked;
}

void TreeDraft::write(Tree& tree) const {
  struct Visit {
    const Cell* cell;
    bool is_leaving;
  };
  std::vector<Visit> work;
  work.reserve(32);
  work.push_back({cell_.get(), false});
  while (!work.empty()) {
    const auto [cell, is_leaving] = work.back();
    work.pop_back();
    if (is_leaving) {
      tree.push_back(*cell->node);
    } else if (cell != nullptr) {
      if (cell->node) work.push_back({cell, true});
      if (cell->right) work.push_back({cell->right.get(), false});
      work.push_back({cell->left.get(), false});
    }
  }
}

}  // namespace twinparse::combinator
