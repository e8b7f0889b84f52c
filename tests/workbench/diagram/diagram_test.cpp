// `grammar diagram`.
#include <gtest/gtest.h>

#include <algorithm>
#include <pugixml.hpp>

#include "harness/files.h"
#include "harness/grammars.h"
#include "harness/program.h"

namespace twinparse::workbench::testing {
namespace {

using twinparse::testing::contains;
using twinparse::testing::Outcome;
using twinparse::testing::repeated;
using twinparse::testing::run_twinparse;

std::vector<std::string> select(const std::string& markup, const char* path) {
  pugi::xml_document document;
  EXPECT_TRUE(document.load_string(markup.c_str())) << markup;
  std::vector<std::string> values;
  for (const pugi::xpath_node& found : document.select_nodes(path)) {
    values.emplace_back(found.attribute() ? found.attribute().value() : found.node().child_value());
  }
  return values;
}

using Texts = std::vector<std::string>;

TEST(Diagram, LinksEachNonterminalAndKeepsTextAsText) {
  const Outcome page = run_twinparse({"grammar", "diagram", "-"},
                                     "<a b> ::= E' '</svg><script>' | '&\"'\nE' ::= [<a b>] id");
  EXPECT_EQ(select(page.out, "//svg//text"), (Texts{"E'", "</svg><script>", "&\"", "<a b>", "id"}));
  const Texts anchors = select(page.out, "//section/@id");
  ASSERT_EQ(anchors.size(), 2U);
  EXPECT_EQ(select(page.out, "//svg//a/@href"), (Texts{'#' + anchors[1], '#' + anchors[0]}));
  EXPECT_EQ(select(page.out, "//script | //link | //@src"), Texts{});
  EXPECT_TRUE(contains(page.out, "prefers-color-scheme: dark"));
}

TEST(Diagram, DrawsAListAsALoopHoweverItIsWritten) {
  const auto draw = [](const char* text) {
    return run_twinparse({"grammar", "diagram", "-", "--rule", "list", "--format", "svg"}, text)
        .out;
  };
  const std::string loop = draw("s ::= list\nlist ::= item {',' item}");
  EXPECT_EQ(select(loop, "/svg//text"), (Texts{"item", ","}));
  EXPECT_EQ(draw("list ::= item | list ',' item"), loop);
}

TEST(Diagram, WrapsALongRule) {
  const Outcome svg = run_twinparse({"grammar", "diagram", "-", "--format", "svg"},
                                    "s ::=" + repeated(" 'keyword'", 60));
  EXPECT_LT(std::stoi(select(svg.out, "/svg/@width").at(0)), 900);
  EXPECT_EQ(select(svg.out, "//text").size(), 60U);
}

TEST(Diagram, ListsTheRulesWhenANameIsUnknown) {
  const Outcome outcome =
      run_twinparse({"grammar", "diagram", "-", "--rule", "x"}, "S -> T\nT -> a");
  EXPECT_EQ(outcome.status, 2);
  EXPECT_TRUE(contains(outcome.err, "no rule 'x' in the grammar; it has S, T")) << outcome.err;
}

}  // namespace
}  // namespace twinparse::workbench::testing
