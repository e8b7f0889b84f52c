#include <gtest/gtest.h>

#include "harness/grammars.h"
#include "twinparse/print/tree_printers.h"
#include "twinparse/workbench/workbench.h"

namespace twinparse::workbench::testing {
namespace {

constexpr std::string_view sums = "%token NUM\n%left '+'\n%%\ne: e '+' e | NUM;";

TEST(GrammarParser, GivesTheConcreteTreeOrTheError) {
  GrammarParser parser(bison_grammar(sums));
  const Source good = Source::from_bytes("1 + 2 + 3");
  const ParsedText parsed = parser.parse(good);
  ASSERT_TRUE(parsed.ok());
  EXPECT_EQ(to_sexp(parsed.tree.root(good.text()), parser.labels()),
            "(e (e (e 1) + (e 2)) + (e 3))");

  const ParsedText refused = parser.parse(Source::from_bytes("1 + +"));
  ASSERT_FALSE(refused.ok());
  EXPECT_EQ(refused.errors.front().span.begin, 4U);
  EXPECT_EQ(refused.found, "+");
  EXPECT_EQ(refused.expected, std::vector<std::string>{"NUM"});
}

TEST(WriteGrammar, GivesATextThatLoadsAgain) {
  const LoadedGrammar loaded = ebnf_grammar("l ::= '[' [ num ] ']'");
  EXPECT_EQ(rules_of(*ebnf_grammar(to_ebnf(*loaded.grammar)).grammar), rules_of(*loaded.grammar));
  EXPECT_FALSE(compare_languages(ResolvedGrammar(bison_grammar(to_bison(*loaded.grammar))),
                                 ResolvedGrammar(loaded), {})
                   .sentence);
}

TEST(WriteGrammar, RefusesToDropPrecedence) {
  EXPECT_THROW(to_ebnf(*bison_grammar(sums).grammar), GrammarError);
}

}  // namespace
}  // namespace twinparse::workbench::testing
