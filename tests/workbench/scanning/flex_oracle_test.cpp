// The model against scanners that Flex has built, token for token.
#include "workbench/scanning/flex_oracle.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <random>

#include "harness/files.h"
#include "harness/program.h"
#include "twinparse/support/text.h"
#include "twinparse/workbench/scanning/plain_scanner.h"

namespace twinparse::workbench::testing {
namespace {

using twinparse::testing::read_file;

std::vector<std::string> random_texts(const std::vector<std::string_view>& pieces,
                                      std::size_t count, std::mt19937& random) {
  std::vector<std::string> texts(count);
  for (std::size_t i = 0; i < count; ++i) {
    for (std::size_t length = i % 16; length > 0; --length)
      texts[i] += pieces[random() % pieces.size()];
  }
  return texts;
}

void expect_tokens(const Scanner& scanner, const std::vector<std::string>& inputs, Detail detail,
                   const std::vector<std::string>& expected) {
  ASSERT_EQ(expected.size(), inputs.size());
  for (std::size_t i = 0; i < inputs.size(); ++i) {
    const Scanned found = scanned(scanner, inputs[i], detail);
    ASSERT_EQ(found.tokens, expected[i]) << "on \"" << escape(inputs[i]) << "\" with\n"
                                         << scanner.source().text();
    ASSERT_TRUE(found.doubts.empty()) << found.doubts[0].warning.message;
  }
}

struct Idiom {
  std::string file;
  Detail detail = Detail::texts;  ///< `names` where a token is more than its `yytext`
  bool tries_embedded = false;    ///< which takes a second to compile
};

void PrintTo(const Idiom& idiom, std::ostream* out) { *out << idiom.file; }

class Idioms : public ::testing::TestWithParam<Idiom> {
 protected:
  /// Made of the pieces that the file's first comment lists.
  static std::vector<std::string> inputs_for(const std::string& flex_file) {
    const std::size_t begin = flex_file.find("Pieces: ") + 8;
    const std::string pieces = unescape(flex_file.substr(begin, flex_file.find("*/\n") - begin));
    std::mt19937 random(1);
    return random_texts(split_at(pieces, "|"), 100, random);
  }

  const std::string text = read_file(idiom_file(GetParam().file));
  const std::vector<std::string> inputs = inputs_for(text);
  const std::shared_ptr<const Scanner> scanner = scanner_of(text);
};

TEST_P(Idioms, SlowAgreeWithFlex) {
  const bool is_cxx = GetParam().file.ends_with(".ll");
  const std::vector<std::string> expected = tokens_by_flex(text, is_cxx, inputs, GetParam().detail);
  expect_tokens(*scanner, inputs, GetParam().detail, expected);
  EXPECT_EQ(tokens_by_flex(write_plain_scanner(*scanner).text, false, inputs, GetParam().detail),
            expected);
  if (GetParam().tries_embedded)
    expect_tokens(*scanner, inputs, Detail::spans, tokens_by_embedded(*scanner, inputs));
}

TEST_P(Idioms, HaveAPlainScannerThatReadsAlike) {
  const PlainScanner plain = write_plain_scanner(*scanner);
  EXPECT_TRUE(plain.doubts.empty()) << plain.text;
  std::vector<std::string> expected;
  for (const std::string& input : inputs)
    expected.push_back(scanned(*scanner, input, Detail::spans).tokens);
  expect_tokens(*scanner_of(plain.text), inputs, Detail::spans, expected);
}

INSTANTIATE_TEST_SUITE_P(
    Scanner, Idioms,
    ::testing::Values(Idiom{"anchors.l"}, Idiom{"caseless.l"}, Idiom{"classes.l"},
                      Idiom{"conditions.l", Detail::names, true}, Idiom{"cxx.ll"},
                      Idiom{"helpers.l", Detail::texts, true},
                      Idiom{"here-document.l", Detail::names, true},
                      Idiom{"indentation.l", Detail::names, true},
                      Idiom{"input-loops.l", Detail::names, true}, Idiom{"keywords.l"},
                      Idiom{"less-more.l"}, Idiom{"lex-compat.l", Detail::texts, true},
                      Idiom{"nested-comment.l"}, Idiom{"reject.l", Detail::texts, true},
                      Idiom{"search.l"}, Idiom{"unput.l", Detail::names, true}),
    [](const auto& each) {
      return replace_all(each.param.file.substr(0, each.param.file.find('.')), "-", "_");
    });

/// Writes ten sets of rules in one Flex file. A digit at the start of the input picks the set.
class RandomScanner {
 public:
  explicit RandomScanner(std::mt19937& random) : random_(random) {}

  std::string text() {
    std::string file =
        "%option noyywrap" + pick({"", "", " caseless"}) + "\n%x S0 S1 S2 S3 S4 S5 S6 S7 S8 S9\n";
    file += "N " + regex(2) + "\n%%\n[0-9] BEGIN(S0 + yytext[0] - '0');\n";
    has_definition_ = true;
    const std::string reject = pick({"return A;", "REJECT;"});
    for (int rule = 0; rule < 50; ++rule) {
      file +=
          "<S" + std::to_string(rule / 5) + '>' + pick({"", "", "", "^"}) + atom(1);  // never empty
      file += pick({"", regex(2)});
      file += pick({"", "", "", "$", '/' + regex(1)});
      file += ' ' +
              pick({"return A;", "return B;", "return C;", "return D;", ";",
                    "{ yyless(1); return NUM; }", reject, rule % 5 == 4 ? "return STR;" : "|"}) +
              '\n';
    }
    return file;
  }

 private:
  std::string pick(const std::vector<std::string>& options) {
    return options[random_() % options.size()];
  }

  std::string atom(int depth) {
    if (depth > 0 && random_() % 4 == 0) {
      const std::string first = atom(depth - 1);
      return pick({"(", "(?i:", "(?s:"}) + first + '|' + atom(depth - 1) + ')';
    }
    return pick({"a", "a", "b", "b", "c", "A", ".", "\\n", "[ab]", "[^a]", "[b-c]", "\"ab\"",
                 "[[:upper:]]", "[^a]{-}[b]"});
  }

  std::string regex(int depth) {
    std::string text;
    for (std::size_t count = 1 + random_() % 2; count > 0; --count) {
      const bool is_group = depth > 0 && random_() % 4 == 0;
      text += is_group ? pick({has_definition_ ? "{N}" : "c", '(' + regex(depth - 1) + ')'})
                       : atom(depth);
      text += pick({"", "", "", "*", "+", "?", "{2}", "{1,3}", "{2,}"});
    }
    return text;
  }

  std::mt19937& random_;
  bool has_definition_ = false;
};

TEST(RandomPatterns, SlowAgreeWithFlex) {
  for (unsigned seed = 1; seed <= 8; ++seed) {
    std::mt19937 random(seed);
    const std::string text = RandomScanner(random).text();
    std::vector<std::string> inputs =
        random_texts({"a", "a", "b", "b", "c", "A", "\n"}, 330, random);
    for (std::size_t i = 0; i < inputs.size(); ++i) inputs[i].insert(0, std::to_string(i / 33));
    expect_tokens(*scanner_of(text), inputs, Detail::texts,
                  tokens_by_flex(text, false, inputs, Detail::texts));
  }
}

// The built-in languages run the scanners that Flex has built from these files.
TEST(BuiltInScanners, SlowAgreeWithFlex) {
  using namespace twinparse::testing;
  for (const auto& [language, example] : {std::pair{"calc", "quadratic.calc"},
                                          {"pascal", "primes.pas"},
                                          {"f", "twice.fl"},
                                          {"d", "factorial.dl"},
                                          {"lua", "words.lua"}}) {
    const std::string stem = shell_quoted(project_file("grammar/") + language);
    const std::string input = ' ' + shell_quoted(project_file("docs/examples/") + example);
    const std::string places = " --format json | sed s/warnings.*// | grep -o '\"span\":[^]]*'";
    const Outcome built = run_shell("twinparse tokens" + input + places);
    const Outcome modelled = run_shell("twinparse grammar tokens " + stem + ".y --scanner " + stem +
                                       ".l" + input + places);
    EXPECT_GT(lines_of(built.out).size(), 10U) << built.err;
    EXPECT_EQ(modelled.out, built.out) << language << modelled.err;
  }
}

}  // namespace
}  // namespace twinparse::workbench::testing
