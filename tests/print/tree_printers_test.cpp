#include "twinparse/print/tree_printers.h"

#include <gtest/gtest.h>

#include "harness/files.h"
#include "harness/program.h"
#include "twinparse/print/json.h"
#include "twinparse/syntax/tree_builder.h"

namespace twinparse {
namespace {

using testing::contains;
using testing::lines_of;
using testing::repeated;

using Print = void (*)(Output&, NodeView, Labels);

struct Sample {
  std::string text;
  Tree tree;

  std::string as(Print print) const {
    return printed([&](Output& out) { print(out, tree.root(text), builtin_labels()); });
  }
};

Sample negated_product() {
  TreeBuilder tree;
  const Phrase negated = tree.node(Kind::neg, {{0, 1}}, tree.leaf(Kind::name, {{1, 2}}));
  tree.node(Kind::multiply, negated, tree.leaf(Kind::integer, {{3, 5}}));
  return {"-a*12", tree.finish()};
}

Sample one_node(Kind kind, const std::string& text) {
  TreeBuilder tree;
  tree.node(kind, {{0, static_cast<std::uint32_t>(text.size())}});
  return {text, tree.finish()};
}

Sample signs(std::uint32_t count) {
  TreeBuilder tree;
  Phrase operand = tree.leaf(Kind::integer, {{count, count + 1}});
  for (std::uint32_t at = count; at > 0; --at)
    operand = tree.node(Kind::neg, {{at - 1, at}}, operand);
  return {repeated("-", count) + "1", tree.finish()};
}

TEST(TreePrinters, PrintEachFormat) {
  const Sample sample = negated_product();
  EXPECT_EQ(sample.as(print_sexp), "(* (neg a) 12)");
  EXPECT_EQ(sample.as(print_json),
            R"({"kind":"*","span":[0,5],"children":[)"
            R"({"kind":"neg","span":[0,2],"children":[{"kind":"name","span":[1,2],"text":"a"}]},)"
            R"({"kind":"integer","span":[3,5],"text":"12"}]})");
  EXPECT_EQ(sample.as(print_drawing), "*\n├── neg\n│   └── a\n└── 12\n");
  EXPECT_TRUE(sample.as(print_dot).ends_with(R"(
  n0 [label="*"];
  n1 [label="neg"];
  n0 -> n1;
  n2 [label="a", shape=box];
  n1 -> n2;
  n3 [label="12", shape=box];
  n0 -> n3;
}
)"));
}

TEST(TreePrinters, NodeWithoutChildrenIsNoLeaf) {
  const Sample block = one_node(Kind::block, "begin end");
  EXPECT_EQ(block.as(print_sexp), "(block)");
  EXPECT_EQ(block.as(print_json), R"({"kind":"block","span":[0,9],"children":[]})");
}

TEST(TreePrinters, TextStaysTextInJson) {
  EXPECT_EQ(one_node(Kind::string, "\"\\\t\x1Bé😀").as(print_json),
            R"({"kind":"string","span":[0,10],"text":"\"\\\u0009\u001bé😀"})");
  EXPECT_EQ(printed([](Output& out) { write_json_string(out, "a\xFF\n\xC3"); }),
            R"("a\ufffd\n\ufffd")");
}

TEST(TreePrinters, TextStaysTextInDot) {
  EXPECT_TRUE(contains(one_node(Kind::string, R"('"]; \N &lt;')").as(print_dot),
                       R"([label="'\"]; \\N &amp;lt;'", shape=box];)"));
}

TEST(TreePrinters, DotSplitsALongLabelBetweenCharacters) {
  const std::string piece = repeated("é", 2000);
  EXPECT_TRUE(contains(one_node(Kind::string, piece + piece + "\\").as(print_dot),
                       '"' + piece + R"(\n" + ")" + piece + R"(\n" + "\\")"));
}

TEST(TreePrinters, DrawingsSendNoControlCharacter) {
  for (const Print print : {print_drawing, print_dot}) {
    EXPECT_FALSE(contains(one_node(Kind::string, "'\x1B[2J'").as(print), "\x1B"));
  }
}

TEST(TreePrinters, DrawingCapsItsIndentation) {
  const std::vector<std::string> lines = lines_of(signs(5000).as(print_drawing));
  ASSERT_EQ(lines.size(), 5001);
  EXPECT_EQ(lines[32], repeated("    ", 31) + "└── neg");
  EXPECT_EQ(lines[33], repeated("    ", 31) + "[depth 33] └── neg");
  EXPECT_EQ(lines.back(), repeated("    ", 31) + "[depth 5000] └── 1");
}

TEST(TreePrinters, SlowPrintAMillionLevels) {
  constexpr std::uint32_t depth = 1'000'000;
  const Sample deep = signs(depth);
  EXPECT_TRUE(deep.as(print_sexp) == repeated("(neg ", depth) + "1" + repeated(")", depth));
  EXPECT_TRUE(deep.as(print_json).ends_with(R"("text":"1"})" + repeated("]}", depth)));
  EXPECT_TRUE(deep.as(print_dot).ends_with("  n999999 -> n1000000;\n}\n"));
}

TEST(Output, KeepsTheOrderOfPiecesOfAnySize) {
  for (const std::size_t size : {65'515, 65'535, 65'536, 65'537, 200'000}) {
    const std::string text = repeated("x", size);
    EXPECT_TRUE(printed([&](Output& out) { out << '<' << text << INT64_MIN << text << '>'; }) ==
                "<" + text + "-9223372036854775808" + text + ">")
        << size;
  }
}

}  // namespace
}  // namespace twinparse
