// Sets of characters, and the classes that they are split into.
#include "twinparse/workbench/model/character_set.h"

#include <gtest/gtest.h>

#include "harness/grammars.h"

namespace twinparse::workbench::testing {
namespace {

constexpr char32_t past_tried = 140;

CharacterSet random_set(Random& random) {
  std::vector<CharacterSet::Range> ranges(1 + pick(random, 4));
  for (CharacterSet::Range& range : ranges) {
    range.first = static_cast<char32_t>(pick(random, 120));
    range.last = range.first + static_cast<char32_t>(pick(random, 12));
  }
  const CharacterSet set(ranges);
  return pick(random, 4) == 0 ? CharacterSet::all() - set : set;
}

TEST(CharacterSet, AgreesWithItsMembers) {
  Random random(1);
  for (int round = 0; round < 200; ++round) {
    const CharacterSet a = random_set(random);
    const CharacterSet b = random_set(random);
    const CharacterSet either = a | b;
    const CharacterSet rest = a - b;
    for (char32_t c = 0; c < past_tried; ++c) {
      ASSERT_EQ(either.contains(c), a.contains(c) || b.contains(c));
      ASSERT_EQ(rest.contains(c), a.contains(c) && !b.contains(c));
    }
  }
}

TEST(CharacterSet, HasNamesAndSamples) {
  EXPECT_EQ(
      (CharacterSet::between(U'0', U'9') | CharacterSet::of(U'-') | CharacterSet::of(U'\t')).name(),
      "[0-9#x9-]");
  EXPECT_EQ((CharacterSet::all() - CharacterSet::of(U'"')).name(), "[^\"]");
  EXPECT_FALSE(CharacterSet::all().contains(0xD800));
  EXPECT_EQ(CharacterSet::between(0, U'c').samples(),
            (std::vector<std::string>{"a", "\x01", "\t", "\v", "\f", "\x0E", "c"}));
}

// The sets go in by their names, so this shows too that a name reads back.
TEST(CharacterSet, IsSplitIntoTheFewestDisjointClasses) {
  Random random(2);
  for (int round = 0; round < 100; ++round) {
    const std::vector<CharacterSet> sets{random_set(random), random_set(random),
                                         random_set(random)};
    const LoadedGrammar loaded =
        ebnf_grammar("[1] s ::= " + sets[0].name() + sets[1].name() + sets[2].name());
    std::map<unsigned, SymbolId> class_with;  // By the sets that a character is in, as bits.
    for (char32_t c = 0; c < past_tried; ++c) {
      unsigned bits = 0;
      for (const CharacterSet& set : sets) bits = 2 * bits + (set.contains(c) ? 1 : 0);
      std::vector<SymbolId> classes = loaded.grammar->terminals();
      std::erase_if(
          classes, [&](SymbolId id) { return !loaded.grammar->symbol(id).characters.contains(c); });
      ASSERT_EQ(classes.size(), bits == 0 ? 0U : 1U) << rules_of(*loaded.grammar);
      if (bits == 0) continue;
      ASSERT_EQ(class_with.emplace(bits, classes[0]).first->second, classes[0]);
    }
    EXPECT_EQ(class_with.size(), loaded.grammar->terminals().size());
  }
}

}  // namespace
}  // namespace twinparse::workbench::testing
