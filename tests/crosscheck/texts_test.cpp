// The text of an input: templates, real files, the places of errors, and brackets.

#include <algorithm>

#include "crosscheck/faulty/faults.h"
#include "crosscheck/small_cases.h"

namespace twinparse::testing {
namespace {

using crosscheck::agrees;
using crosscheck::FindingKind;
using crosscheck::Report;
using crosscheck::Verdict;

using Templates = SmallCase;

TEST_F(Templates, AFindingShowsTheWrappedText) {
  use(R"(stmt ::= ";" | "x" ";")", "g.ebnf");
  options.input_template = "{ % }";
  EXPECT_TRUE(contains(to_text(check(R"(\{ ((x )?; )*\})")),
                       "accepts-invalid: ; ;\n  wrapped:   { ; ; }\n"));
}

TEST_F(Templates, WithAStartTheWholeGrammarJudges) {
  use("block ::= \"{\" { stmt } \"}\"\nstmt ::= \";\" | \"x\" \";\"\n", "g.ebnf");
  options.input_template = "{ % }";
  options.start = "stmt";
  EXPECT_TRUE(agrees(check(R"(\{ +((x )?; )*\})")));
  const Report strict = check(R"(\{ +((x )?; )?\})");
  EXPECT_EQ(strict.findings.at(0).kind, FindingKind::rejects_valid);
  EXPECT_EQ(strict.findings.at(0).wrapped, "{ ; ; }");
  EXPECT_EQ(check(R"(\{ +((x )?; |x )*\})").findings.at(0).wrapped, "{ x }");
}

/// A parser for `a { , a }` with single blanks. `shift` gets the right place and gives its own.
crosscheck::ParserUnderTest list_parser(std::size_t (*shift)(std::size_t), std::size_t start = 0) {
  return [=](std::string_view text) {
    std::size_t at = start;
    for (char wanted = 'a'; at < text.size(); at += 2, wanted = wanted == 'a' ? ',' : 'a') {
      if (text[at] != wanted) return Verdict::reject_at(shift(at));
    }
    return text.ends_with('a') ? Verdict::accept() : Verdict::reject_at(shift(text.size()));
  };
}

using ErrorPlaces = SmallCase;

TEST_F(ErrorPlaces, MustLieInTheRefusedToken) {
  use("%%\nlist: 'a' | list ',' 'a';");
  EXPECT_TRUE(agrees(options, list_parser([](std::size_t at) { return at; })));
  for (const auto shift :
       {+[](std::size_t) { return std::size_t{0}; }, +[](std::size_t at) { return at + 1; }}) {
    const Report report = run(options, list_parser(shift));
    ASSERT_EQ(report.findings.size(), 1U) << to_text(report);
    EXPECT_EQ(report.findings[0].kind, FindingKind::error_place);
    EXPECT_LE(report.findings[0].tokens, 2U);
  }
  options.input_template = "list: %";
  EXPECT_TRUE(agrees(options, list_parser([](std::size_t at) { return at; }, 6)));
  EXPECT_FALSE(agrees(options, list_parser([](std::size_t at) { return at - 6; }, 6)));
}

class CorpusFiles : public SmallCase {
 protected:
  CorpusFiles() {
    use("%token ID NUM\n%%\nlist: item | list ',' item;\nitem: ID | NUM | '[' list ']';");
  }

  /// Accepts the sentences in which `is_refused` finds nothing.
  static crosscheck::ParserUnderTest list_but(bool (*is_refused)(std::string_view)) {
    return [is_refused,
            flat = matching(R"( *[[ ]*([a-z]+|[0-9]+)[] ]*(,[[ ]*([a-z]+|[0-9]+)[] ]*)*)")](
               std::string_view text) {
      std::string line(text);
      std::ranges::replace(line, '\n', ' ');
      int depth = 0;
      for (const char byte : line) {
        depth += byte == '[' ? 1 : 0;
        if (byte == ']' && --depth < 0) return Verdict::reject();
      }
      return depth != 0 || is_refused(text) ? Verdict::reject() : flat(line);
    };
  }
};

TEST_F(CorpusFiles, GiveNoFindingInARightParser) {
  folder.write("a.txt", "[ab,[12 ,c]],\n d\n");
  options.corpus = {folder.path() + "/a.txt", folder.write("bad.txt", "a,,b")};
  const Report report = run(options, list_but([](std::string_view) { return false; }));
  EXPECT_TRUE(agrees(report));
  EXPECT_EQ(report.inputs, 202U);
  EXPECT_TRUE(contains(to_text(report), "the grammar refuses 1 of 2 files")) << to_text(report);
}

TEST_F(CorpusFiles, ShrinkToTheSpellingOrTheBlankThatFails) {
  const TemporaryFolder files;
  files.write("long.txt",
              repeated("[ab , 12] , ", 150) + "[ c , 1007 ] , " + repeated("d , ", 90) + "e");
  files.write("tight.txt", "a , [ [ b ]] , c");
  files.write(".hidden", "?");
  options.corpus = {files.path()};
  const auto parser =
      list_but([](std::string_view text) { return contains(text, "00") || contains(text, "]]"); });
  EXPECT_EQ(findings_of(run(options, parser)),
            (Lines{"00  <-  NUM written like '00'",
                   R"([ [ b ]]  <-  only the blanks matter: no blank between "]" and "]")"}));
  options.known = folder.path() + "/known";
  options.update_known = true;
  EXPECT_TRUE(agrees(options, parser));
  options.update_known = false;
  options.seed = 5;
  EXPECT_TRUE(agrees(options, parser));
}

TEST_F(CorpusFiles, ShrinkAsWordsIfTheTokensFail) {
  options.count = 1;
  options.corpus = {folder.write("deep.txt", repeated("ab,", 100) + "[[c,[[77]]],d]")};
  const Report report = run(
      options, list_but([](std::string_view text) { return std::ranges::count(text, '[') > 3; }));
  EXPECT_EQ(report.findings.at(0).input, "[ [ [ [ x ] ] ] ]");
}

using Grouping = SmallCase;

TEST_F(Grouping, AnAmbiguousGrammarFixesNone) {
  use(R"ebnf(e ::= e "+" e | e "*" e | "(" e ")" | NUM)ebnf", "g.ebnf");
  options.check_grouping = true;
  const Report report = run(options, parser_with("calc", Fault::sums_to_the_right));
  EXPECT_TRUE(
      contains(to_text(report), "an ambiguous grammar fixes no grouping; declare precedence"));
  EXPECT_EQ(report.rules_accepted, 4U);
}

TEST_F(Grouping, PairsOfOperatorsComeFirst) {
  std::string grammar = "%token NUM\n%left '<'\n%left '+' '-'\n%left '*'\n%%\ns: e";
  for (int rule = 0; rule < 100; ++rule) grammar += " | \"k" + std::to_string(rule) + "\" e";
  use(grammar + ";\ne: NUM | '(' e ')' | e '<' e | e '+' e | e '-' e | e '*' e;");
  options.check_grouping = true;
  options.count = 30;
  const Report report = run(options, [](std::string_view text) {
    return parse_calc(text.substr(text.starts_with('k') ? text.find(' ') : 0),
                      Fault::levels_swapped);
  });
  EXPECT_TRUE(contains(to_text(report), "grouping: 1 ")) << to_text(report);
}

}  // namespace
}  // namespace twinparse::testing
