#include <twinparse/crosscheck/gtest.h>
#include <twinparse/print/tree_printers.h>

#include "filter.h"

namespace {

namespace crosscheck = twinparse::crosscheck;

const crosscheck::Options options{.grammar = SOURCE_DIR "/filter.y",
                                  .scanner = SOURCE_DIR "/filter.l"};

/// A parser as crosscheck wants it: from text to a verdict, with the tree and its spans as JSON,
/// or with the place of the error.
crosscheck::Parser twin(filter::Tree (*parse)(std::string_view)) {
  return [parse](std::string_view text) {
    try {
      const filter::Tree tree = parse(text);
      return crosscheck::Verdict::accept(twinparse::printed(
          [&](twinparse::Output& out) { print_json(out, tree.root(text), filter::labels); }));
    } catch (const filter::SyntaxError& error) {
      return crosscheck::Verdict::reject_at(error.offset, error.what());
    }
  };
}

TEST(Twins, HandWrittenParserFollowsTheGrammar) {
  EXPECT_TRUE(crosscheck::agrees(options, twin(filter::parse_by_hand)));
}

TEST(Twins, BothBuildTheSameTree) {
  EXPECT_TRUE(
      crosscheck::agrees(options, twin(filter::parse_with_bison), twin(filter::parse_by_hand)));
}

TEST(Twins, AndBindsTighterThanOr) {
  const std::string_view text = "a = 1 or not b < 2 and c in [x, 3]";
  EXPECT_EQ(to_sexp(filter::parse_with_bison(text).root(text), filter::labels),
            "(or (= a 1) (and (not (< b 2)) (in c x 3)))");
}

}  // namespace
