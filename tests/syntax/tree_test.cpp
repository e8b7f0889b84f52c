#include <gtest/gtest.h>

#include "twinparse/syntax/tree_builder.h"

namespace twinparse {
namespace {

Phrase token_at(std::uint32_t offset) { return {{offset, offset + 1}}; }

/// The tree of "(a+b)*c".
Tree example() {
  TreeBuilder tree;
  const Phrase a = tree.leaf(Kind::name, token_at(1));
  const Phrase b = tree.leaf(Kind::name, token_at(3));
  const Phrase sum = join(token_at(0), tree.node(Kind::add, a, b), token_at(4));
  tree.node(Kind::multiply, sum, tree.leaf(Kind::name, token_at(6)));
  return tree.finish();
}

Tree tree_of(std::initializer_list<Node> nodes) {
  Tree tree;
  for (const Node& node : nodes) tree.push_back(node);
  return tree;
}

TEST(Tree, BracketsCountForTheParentAlone) {
  const Tree tree = example();
  const NodeView root = tree.root("(a+b)*c");
  const auto [left, right] = root.last_children<2>();
  EXPECT_EQ(root.span(), (Span{0, 7}));
  EXPECT_EQ(left.text(), "a+b");
  EXPECT_EQ(right.text(), "c");
  ASSERT_EQ(left.children().size(), 2U);
  EXPECT_EQ(left.children()[0].text(), "a");
  EXPECT_FALSE(right.has_children());
}

TEST(Tree, TheVerifierRefusesEachSortOfDamage) {
  const Node leaf{{1, 2}, 1, Kind::name};
  EXPECT_TRUE(example().is_well_formed());
  EXPECT_FALSE(tree_of({}).is_well_formed());
  EXPECT_FALSE(tree_of({leaf, leaf}).is_well_formed()) << "two roots";
  EXPECT_FALSE(tree_of({leaf, {{0, 2}, 3, Kind::neg}}).is_well_formed()) << "too large";
  EXPECT_FALSE(tree_of({leaf, {{0, 1}, 2, Kind::neg}}).is_well_formed()) << "child outside";
  EXPECT_FALSE(tree_of({leaf, leaf, {{0, 9}, 3, Kind::add}}).is_well_formed()) << "overlap";
}

TEST(PageVector, KeepsItsValuesFromTheHeapIntoMappedPages) {
  PageVector<std::uint32_t> values;
  for (std::uint32_t i = 0; i < 3'000'000; ++i) values.push_back(i);
  const PageVector<std::uint32_t> copy = values;
  values.truncate(0);
  std::uint32_t next = 0;
  EXPECT_TRUE(std::ranges::all_of(copy, [&](std::uint32_t value) { return value == next++; }));
  EXPECT_EQ(next, 3'000'000U);
}

}  // namespace
}  // namespace twinparse
