#include "twinparse/workbench/spelling/speller.h"

#include <gtest/gtest.h>

#include "harness/grammars.h"
#include "harness/program.h"
#include "twinparse/support/text.h"

namespace twinparse::workbench::testing {
namespace {

using twinparse::testing::contains;

/// A grammar with a rule for each of the blank-separated `tokens`, and its spellings.
class Spelled {
 public:
  Spelled(std::string_view tokens, std::string_view scanner, std::string_view words = {})
      : loaded_(grammar_of(tokens)), speller_(grammar(), gather(scanner, words)) {}

  const Grammar& grammar() const { return *loaded_.grammar; }
  const Vocabulary& vocabulary() const { return speller_.vocabulary(); }
  std::string notes() const { return joined(vocabulary().notes, "\n"); }

  std::string words_of(std::string_view name) const {
    std::vector<std::string> texts;
    for (const Word& word : vocabulary().words[grammar().find_terminal(name).value()])
      texts.push_back(word.text);
    return joined(texts, " ");
  }

  std::string text_of(const std::string& names) const {
    return speller_.spell(sentence_of(grammar(), names)).value_or(SpelledText{"(none)"}).text;
  }

 private:
  static LoadedGrammar grammar_of(std::string_view tokens) {
    std::string text;
    for (const std::string_view token : split_at(tokens, " "))
      text.append(text.empty() ? "s ::= " : " | ") += token;
    return ebnf_grammar(text + '\n');
  }

  Vocabulary gather(std::string_view scanner, std::string_view words) const {
    SpellingSources sources{.words = read_words_file(words, "w", grammar())};
    if (!scanner.empty())
      sources.scanner = Scanner::load(grammar(), Source::from_bytes(scanner, "s.l"));
    return gather_vocabulary(grammar(), sources);
  }

  LoadedGrammar loaded_;
  Speller speller_;
};

TEST(Vocabulary, HasTheShortestTextsThatARuleWins) {
  const Spelled spelled("IF ID NUM STR SIGN", R"(%option case-insensitive
%%
a|if      return IF;
[a-z]+    return ID;
[0-9]{2,} return NUM;
'[^']*'   return STR;
[-+]      return SIGN;
)");
  EXPECT_EQ(spelled.words_of("IF"), "a if");
  EXPECT_EQ(spelled.words_of("ID"), "b c d");
  EXPECT_EQ(spelled.words_of("NUM"), "11 12 13");
  EXPECT_EQ(spelled.words_of("STR"), "'a' 'b' 'c'");
  EXPECT_EQ(spelled.words_of("SIGN"), "+ -");
  EXPECT_EQ(spelled.notes(), "");
}

TEST(Vocabulary, FollowsATokenThroughSeveralConditions) {
  const Spelled spelled("BITS STR", R"(%x B S AFTER
%{
static int opened;
%}
%%
"b'"        BEGIN(B);
"'"         BEGIN(S);
<B>[01]+    ;
<B>[^01']   exit(1);
<S>[^']+    ;
<B,S>"'"    { opened = YY_START; BEGIN(AFTER); }
<AFTER>.|\n { yyless(0); BEGIN(INITIAL); return opened == B ? BITS : STR; }
[ \n]       ;
)");
  EXPECT_EQ(spelled.words_of("BITS"), "b'1'");
  EXPECT_EQ(spelled.text_of("STR BITS"), "'a' b'1' ");
}

TEST(Vocabulary, ReadsOnAsAnInputLoopDoes) {
  const Spelled spelled("PATH", R"(%%
"<" { int c; while ((c = input()) != '>' && c > 0) ; return PATH; }
" " ;
)");
  EXPECT_EQ(spelled.text_of("PATH PATH"), "<a> <a>");
}

TEST(Vocabulary, FindsATokenThatNeedsAFlag) {
  const Spelled spelled("LET NEW ID", R"(%{
static int declares;
%}
%%
let    { declares = 1; return LET; }
[a-z]+ { if (declares) { declares = 0; return NEW; } return ID; }
" "    ;
)");
  EXPECT_EQ(spelled.text_of("LET NEW ID"), "let a a");
  EXPECT_EQ(spelled.text_of("LET ID"), "(none)");
}

TEST(Vocabulary, NamesWhatItCannotSpell) {
  const Spelled spelled("ID TYPE NUM ABSENT", R"(%%
[a-z]+ return is_type(yytext) ? TYPE : ID;
[0-9]+ { exit(1); return NUM; }
)");
  EXPECT_EQ(spelled.vocabulary().left_out.size(), 3U);
  EXPECT_TRUE(contains(spelled.notes(), "from another token (--words can give a spelling): TYPE"))
      << spelled.notes();
  EXPECT_TRUE(contains(spelled.notes(), "(--words can give one): NUM, ABSENT")) << spelled.notes();
}

TEST(Vocabulary, GuessesOnlyTheKeywordsOfATableOutOfSight) {
  const Spelled spelled("ID ICONST NATURAL",
                        "%%\n[a-z]+ return look_up(yytext);\n[0-9]+ return ICONST;\n\" \" ;\n");
  EXPECT_EQ(spelled.text_of("NATURAL ID ICONST"), "natural a 1");
  EXPECT_TRUE(contains(spelled.notes(), "s.l:2: ")) << spelled.notes();
  EXPECT_TRUE(contains(spelled.notes(), "--keywords can replace: NATURAL as natural"))
      << spelled.notes();
}

TEST(Vocabulary, AGuessNeverOverridesAKeyword) {
  EXPECT_EQ(Spelled("ICONST NATURAL INT_P", "").text_of("NATURAL INT_P ICONST"), "natural int 1");
  EXPECT_EQ(Spelled("NATURAL", "").words_of("NATURAL"), "1 2 3");
  EXPECT_EQ(Spelled("NUM TWO", "", "TWO 2\n").words_of("NUM"), "1 3");
}

TEST(Speller, GivesAnchorsTheirNewlines) {
  const Spelled spelled(
      "FIRST LAST ID",
      "%%\n^\"#\" return FIRST;\n\"!\"$ return LAST;\n[a-z] return ID;\n[ \\n] ;\n");
  EXPECT_EQ(spelled.text_of("FIRST ID FIRST LAST ID LAST"), "# a\n# !\na !\n");
}

TEST(Speller, LetsTheEndOfTheFileSupplyTheLastToken) {
  const Spelled spelled("ID EOL",
                        "%%\n[a-z] return ID;\n\\n return EOL;\n<<EOF>> return EOL;\n\" \" ;\n");
  EXPECT_EQ(spelled.text_of("ID EOL ID EOL"), "a\na");
  EXPECT_EQ(spelled.text_of("ID"), "(none)");
  EXPECT_EQ(Spelled("ID STOP", "%%\n[a-z] return ID;\n<<EOF>> return STOP;\n").text_of("ID STOP"),
            "a");
}

TEST(Speller, PutsNoBlankWhereItWouldBeText) {
  const Spelled spelled("OPEN TEXT CLOSE CALL ID PAREN", R"flex(%x S
%%
\"        { BEGIN(S); return OPEN; }
<S>[^"]+  return TEXT;
<S>\"     { BEGIN(INITIAL); return CLOSE; }
[a-z]/"(" return CALL;
[a-z]     return ID;
"("       return PAREN;
" "       ;
)flex");
  EXPECT_EQ(spelled.text_of("ID OPEN TEXT CLOSE ID"), "a \"a\" a");
  EXPECT_EQ(spelled.text_of("CALL PAREN ID PAREN"), "a( a (");
  EXPECT_EQ(spelled.text_of("OPEN TEXT TEXT"), "(none)");
}

TEST(Speller, SwitchesConditionsAndRespellsForThem) {
  const Spelled spelled("ID NUM", R"(%x CODE
%%
"$"[a-z]     return ID;
"{{"         BEGIN(CODE);
<CODE>[a-z]  return ID;
<CODE>[0-9]  return NUM;
<*>" "       ;
)");
  EXPECT_EQ(spelled.text_of("ID NUM ID"), "$a {{ 1 a");
}

TEST(WordsFile, MarksGuessesAndReadsBack) {
  const Spelled spelled("\"#\" \"\\\\\" EOL NUM \"\\r\"", "");
  const std::string text = words_file_of(spelled.grammar(), spelled.vocabulary());
  EXPECT_TRUE(contains(text, "# a guess for EOL:\nEOL \\n\n")) << text;
  std::vector<std::string> read;
  for (const WordsLine& line : read_words_file(text, "w", spelled.grammar()))
    read.push_back(line.spelling);
  EXPECT_EQ(read, (std::vector<std::string>{"#", "\\", "\n", "1", "2", "3"}));
  EXPECT_TRUE(contains(text, "is spelled \"\\r\"")) << text;
}

}  // namespace
}  // namespace twinparse::workbench::testing
