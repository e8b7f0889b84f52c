#include <gtest/gtest.h>

#include <stdexcept>
#include <string>
#include <vector>

#include "harness/files.h"
#include "twinparse/engines/combinator/repetition.h"

namespace twinparse::combinator {
namespace {

using Texts = std::vector<std::string>;
using Text = Parser<std::string>;

/// An input in which each character is the token of that name.
class Characters {
 public:
  explicit Characters(const std::string& text)
      : source_(Source::from_bytes(text)), lexemes_(scan(text)), search_(source_, lexemes_) {}

  TokenCursor input() { return {&search_}; }
  Diagnostic error() const { return search_.error(); }

 private:
  static std::vector<Lexeme> scan(const std::string& text) {
    std::vector<Lexeme> lexemes;
    std::uint32_t at = 0;
    for (; at < text.size(); ++at) {
      lexemes.push_back({token_named(text.substr(at, 1)).value(), {at, at + 1}});
    }
    lexemes.push_back({Token::end_of_input, {at, at}});
    return lexemes;
  }

  Source source_;
  std::vector<Lexeme> lexemes_;
  Search search_;
};

/// Each success as "value|rest".
Texts successes(const Text& parser, const std::string& text) {
  Characters characters(text);
  Texts all;
  for (const auto& each : parser(characters.input())) {
    all.push_back(each.value + "|" + text.substr(each.rest.position));
  }
  return all;
}

Diagnostic error_of(const Text& parser, const std::string& text) {
  Characters characters(text);
  EXPECT_FALSE(parser(characters.input()).first());
  return characters.error();
}

Text text_of(const Parser<TokenText>& parser) {
  return map(parser, [](const TokenText& word) { return std::string(word.text); });
}

Text both(const Text& a, const Text& b) { return sequence(a, b, std::plus<>()); }
Text any_number(const Text& item) { return many(item, std::string(), std::plus<>()); }

const Text one = text_of(token(Token::one));
const Text two = text_of(token(Token::two));
const Text nothing = success(std::string());

/// e ::= "1" { "+" e }, which groups a sum in every possible way.
struct Ambiguous {
  Rule<std::string> e{"e"};
  int sums_built = 0;

  Ambiguous() {
    const auto step = [this](const std::string& left) {
      return sequence(token(Token::plus), e,
                      [this, left](TokenText /*plus*/, const std::string& right) {
                        ++sums_built;
                        return "(" + left + "+" + right + ")";
                      });
    };
    e.define(then(one, [step](const std::string& left) { return repeat(left, step); }));
  }
};

TEST(Combinators, FailureHasNoSuccessAndSuccessTakesNoToken) {
  EXPECT_EQ(successes(failure<std::string>(), "1"), Texts{});
  EXPECT_EQ(successes(success(std::string("v")), "1"), Texts{"v|1"});
}

TEST(Combinators, TakeATokenByKindOrByTest) {
  EXPECT_EQ(successes(one, "12"), Texts{"1|2"});
  EXPECT_EQ(successes(one, "21"), Texts{});
  const Text late =
      text_of(token_if([](const TokenText& word) { return word.span.begin > 0; }, {}));
  EXPECT_EQ(successes(late, "11"), Texts{});
  EXPECT_EQ(successes(both(one, late), "12"), Texts{"12|"});
}

TEST(Combinators, AlternativeKeepsBothSidesInOrder) {
  EXPECT_EQ(successes(one | two | both(one, two), "12"), (Texts{"1|2", "12|"}));
}

TEST(Combinators, SequenceGoesOnFromEverySuccess) {
  EXPECT_EQ(successes(both(one | nothing, one | nothing), "11"),
            (Texts{"11|", "1|1", "1|1", "|11"}));
}

TEST(Combinators, SecondPartCanDependOnTheFirstValue) {
  const Text twice =
      then(one | two, [](const std::string& seen) { return seen == "1" ? one : two; });
  EXPECT_EQ(successes(twice, "22"), Texts{"2|"});
  EXPECT_EQ(successes(twice, "21"), Texts{});
}

TEST(Combinators, RepetitionGivesMoreBeforeFewer) {
  EXPECT_EQ(successes(any_number(one), "112"), (Texts{"11|2", "1|12", "|112"}));
  EXPECT_EQ(successes(both(any_number(one), one), "11"), (Texts{"11|", "1|1"}));
}

TEST(Combinators, RepeatingTheEmptyPhraseEnds) {
  EXPECT_EQ(successes(any_number(nothing | one), "1"), (Texts{"1|", "|1"}));
  EXPECT_EQ(successes(any_number(text_of(token(Token::end_of_input))), ""), Texts{"|"});
}

TEST(Combinators, LongestIsTheFirstOfARepetition) {
  const auto step = [](const std::string& left) { return both(success(left), nothing | one); };
  const std::string start = ">";
  EXPECT_EQ(successes(longest(start, step), "112"), Texts{">11|2"});
  EXPECT_EQ(successes(first(repeat(start, step)), "112"), Texts{">11|2"});
}

TEST(Combinators, FoldKeepsTheLongestReadingThatIsAllowed) {
  const auto at_most_two = [](const std::string& /*so_far*/, std::size_t count) {
    return count < 2;
  };
  const Text folded = fold(two, one | nothing, std::plus<>(), at_most_two);
  EXPECT_EQ(successes(folded, "2111"), Texts{"211|1"});
  EXPECT_EQ(successes(folded, "212"), Texts{"21|2"});
  EXPECT_EQ(successes(folded, "1"), Texts{});
}

TEST(Combinators, KnowTheirOpenersUnlessTheyMayTakeNoToken) {
  EXPECT_EQ((both(one, one) | first(two)).openers(), (TokenSet{Token::one, Token::two}));
  EXPECT_TRUE((one | nothing).openers().empty());
  EXPECT_EQ(error_of(both(first(nothing | two), one), "0").expected, TokenSet{Token::one});
}

TEST(Combinators, RepetitionNeedsNoStack) {
  const auto count =
      many(one, 0, [](int so_far, const std::string& /*one*/) { return so_far + 1; });
  Characters ones(std::string(100'000, '1'));
  EXPECT_EQ(count(ones.input()).first()->value, 100'000);
}

TEST(Combinators, LookaheadTakesNoToken) {
  EXPECT_EQ(successes(followed_by(one), "12"), Texts{"1|12"});
  EXPECT_EQ(successes(followed_by(one), "2"), Texts{});
}

TEST(Combinators, NegativeLookaheadLeavesNoTraceInTheError) {
  const Text guarded = then(not_followed_by(both(one, two)), [](auto) { return complete(one); });
  EXPECT_EQ(successes(guarded, "1"), Texts{"1|"});
  EXPECT_EQ(error_of(guarded, "12").span, (Span{0, 1}));
  EXPECT_EQ(error_of(guarded, "11").expected, TokenSet{Token::end_of_input});
}

TEST(Combinators, ErrorIsAtTheFurthestTokenWithAllThatWasTriedThere) {
  const Diagnostic error = error_of(both(one, one) | two | both(one, two), "10");
  EXPECT_EQ(error.span, (Span{1, 2}));
  EXPECT_EQ(error.expected, (TokenSet{Token::one, Token::two}));
}

TEST(Combinators, AmbiguousGrammarYieldsAllItsParses) {
  const Ambiguous grammar;
  EXPECT_EQ(successes(complete(grammar.e), "1+1+1+1"),
            (Texts{"(1+(1+(1+1)))|", "(1+((1+1)+1))|", "((1+(1+1))+1)|", "((1+1)+(1+1))|",
                   "(((1+1)+1)+1)|"}));
}

TEST(Combinators, TakingTheFirstParseComputesNoOther) {
  Ambiguous grammar;
  const Text sentence = complete(grammar.e);
  Characters sum("1" + testing::repeated("+1", 40));  // Over 10^21 parses.
  Successes<std::string> parses = sentence(sum.input());
  EXPECT_EQ(grammar.sums_built, 0);
  ASSERT_NE(parses.next(), nullptr);
  EXPECT_EQ(grammar.sums_built, 40);
}

TEST(Combinators, ExceptionReachesTheCaller) {
  const Text throwing =
      map(one, [](const std::string& text) -> std::string { throw std::domain_error(text); });
  EXPECT_THROW(successes(any_number(throwing), "1"), std::domain_error);
}

}  // namespace
}  // namespace twinparse::combinator
