// The automata of the project's own .y files against the parsers that are compiled from them.
#include <gtest/gtest.h>

#include <algorithm>

#include "harness/files.h"
#include "twinparse/languages/samples.h"
#include "twinparse/workbench/model/describe.h"
#include "twinparse/workbench/model/spelling.h"
#include "twinparse/workbench/parsing/recognizer.h"
#include "twinparse/workbench/sentences/listing.h"

namespace twinparse::workbench {
namespace {

class OwnGrammar : public ::testing::TestWithParam<const Language*> {
 protected:
  OwnGrammar() : spellings_(grammar_.symbol_count()) {
    const std::vector<Token> tokens = language_.tokens.tokens();
    const std::vector<std::string_view> words = one_word_of_each_kind(language_);
    for (std::size_t i = 0; i < tokens.size(); ++i) {
      spellings_[grammar_.find_terminal(name_of(tokens[i])).value()].text = words[i];
    }
  }

  /// The verdict, and of a rejection the place and the expected set. Returns the verdict.
  Recognition compare(const Sentence& input) {
    const std::string text = " " + spell(spellings_, input);  // Lua skips a first line with "#".
    parser_->parse(Source::from_bytes(text), result_);
    const Recognition verdict = recognizer_.judge(input);
    EXPECT_EQ(verdict.accepted, result_.ok()) << text;
    if (verdict.accepted || result_.ok()) return verdict;
    const auto before = std::span(input).first(verdict.position);
    const Diagnostic& error = result_.errors.front();
    const std::size_t blanks = (before.empty() ? 0 : 1) + (before.size() < input.size() ? 1 : 0);
    EXPECT_EQ(error.span.begin, spell(spellings_, before).size() + blanks) << text;
    std::vector<std::string> expected = names_of(grammar_, recognizer_.expected_after(before));
    std::ranges::sort(expected);
    EXPECT_TRUE(std::ranges::equal(expected, error.expected.sorted_names())) << text;
    return verdict;
  }

  const Language& language_ = *GetParam();
  const LoadedGrammar loaded_ = load_grammar_file(
      twinparse::testing::project_file("grammar/" + std::string(language_.name) + ".y"));
  const Grammar& grammar_ = *loaded_.grammar;
  const ResolvedGrammar resolved_{loaded_};
  Recognizer recognizer_{resolved_};
  std::vector<Spelling> spellings_;
  std::unique_ptr<Parser> parser_ = language_.make_parser(Engine::bison);
  ParseResult result_;
};

TEST_P(OwnGrammar, GivesTheVerdictsOfTheCompiledParser) {
  constexpr std::size_t short_inputs = 3000;
  std::vector<Sentence> inputs(1);
  for (std::size_t i = 0; i < std::min(inputs.size(), short_inputs) && !HasFailure(); ++i) {
    const Recognition verdict = compare(inputs[i]);
    if (!verdict.accepted && verdict.position < inputs[i].size()) continue;
    for (const SymbolId terminal : resolved_.alphabet())
      inputs.emplace_back(Sentence(inputs[i])).push_back(terminal);
  }
  for (const auto sort : {SentenceRequest::Sort::cover, SentenceRequest::Sort::random}) {
    for (const bool invalid : {false, true}) {
      const ListingSummary summary = list_sentences(
          loaded_, {.sort = sort, .count = 200, .invalid = invalid},
          [&](const Sentence& sentence) { EXPECT_NE(compare(sentence).accepted, invalid); });
      EXPECT_GT(summary.sentences, 0U);
    }
  }
}

std::vector<const Language*> languages_with_bison() {
  std::vector<const Language*> languages;
  for (const Language& language : all_languages()) {
    if (language.engines().front() == Engine::bison) languages.push_back(&language);
  }
  return languages;
}

INSTANTIATE_TEST_SUITE_P(Languages, OwnGrammar, ::testing::ValuesIn(languages_with_bison()),
                         [](const auto& each) {
                           std::string name(each.param->name);
                           std::ranges::replace(name, '-', '_');
                           return name;
                         });

}  // namespace
}  // namespace twinparse::workbench
