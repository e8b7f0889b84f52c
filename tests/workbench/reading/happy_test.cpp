// Happy's files.
#include "workbench/reading/expectations.h"

#include "twinparse/print/tree_printers.h"
#include "twinparse/workbench/texts/grammar_parser.h"

namespace twinparse::workbench::testing {
namespace {

constexpr std::string_view sums = R"(
{
module Sums where  -- a brace in '}' or "}" closes nothing
}
%name sums Exp
%tokentype { Token }
%error { failed }
%token int { Number $$ }  '+' { Plus }  '-' { Minus }  '<' { Less }  "**" { Power }
%nonassoc '<'
%left '+' '-'
%right "**"
%left NEG
%%
Unused : {- nothing {- at all -} -} { () }
Exp :: { Int }
Exp : Exp '+' Exp { let x' = $1 in x' + $3 } | Exp '-' Exp { f { g = $1 } };
    | Exp '<' Exp {% check }
    | Exp "**" Exp { 0 }
    | '-' Exp %prec NEG { 0 }   -- tightest
    | int { $1 }
    | error { 0 }
{ failed = undefined }
)";

std::string happy_rules(const std::string& rules) {
  return "%name p\n%token a { A } ',' { C }\n%%\n" + rules;
}

TEST(Happy, ReadsRulesWithTheirPrecedence) {
  const LoadedGrammar loaded = bison_grammar(sums);
  EXPECT_EQ(loaded.grammar->notation(), Notation::happy);
  EXPECT_EQ(loaded.automaton->conflict_counts().shift_reduce, 0U);
  EXPECT_EQ(loaded.grammar->rule(loaded.grammar->rules_of(loaded.grammar->start()).back()).line,
            21U);
  expect_language(loaded, {"1 < 2 + 3"}, {"1 < 2 < 3", ""});
  GrammarParser parser(loaded);
  const Source source = Source::from_bytes("- 1 ** 2 - 3");
  const ParsedText parsed = parser.parse(source);
  EXPECT_EQ(printed([&](Output& out) {
              print_sexp(out, parsed.tree.root(source.text()), parser.labels());
            }),
            "(Exp (Exp (Exp - (Exp 1)) ** (Exp 2)) - (Exp 3))");
}

TEST(Happy, MakesInstancesOfRulesWithParameters) {
  const LoadedGrammar loaded = bison_grammar(happy_rules(
      "s : opt(sep(a, ',')) {}\nopt(p) : p {} | {}\nsep(p, q) : p {} | sep(p, q) q p {}"));
  EXPECT_TRUE(loaded.grammar->find_nonterminal("sep(a,\",\")"));
  expect_language(loaded, {"", "a , a"}, {"a ,"});
  EXPECT_THROW(bison_grammar(happy_rules("s : f(a) {}\nf(p) : p {} | f(f(p)) {}")), LimitExceeded);
}

TEST(Happy, ReadsALiterateFile) {
  expect_language(
      grammar_in(
          "g.ly",
          "Some words: a.\n\n> %name p\n> %token a { A }\n> %%\n\nMore.\n\n> s :\u00A0a a { 0 }\n"),
      {"a a"}, {"a"});
}

TEST(Happy, SaysWhereAFileIsBroken) {
  expect_errors("g.y",
                {{happy_rules("s : b {}"), "g.y:4:5: error: b is neither a token nor a rule"},
                 {happy_rules("s : a {"), "g.y:4:7: error: this '{' is never closed"},
                 {happy_rules("s : a | a {}"), "g.y:4:7: error: unexpected |"},
                 {happy_rules("s : a %prec X {}"), "X has no precedence"},
                 {happy_rules("s : a {}\nt : {}\ns : {}"), "s is defined twice"},
                 {happy_rules("s : f {}\nf(p) : p {}"), "another number of parameters"}});
  expect_warnings("g.y",
                  {{happy_rules("s : t {} | a {}\nt : a {}"), "Happy may choose otherwise"}});
}

TEST(Happy, JoinsRulesInARowForOneName) {
  const std::string head = "%name p\n%token a { A } b { B }\n%%\n";
  expect_language(grammar_in("g.y", head + "s : a { 0 }\ns : b { 0 }\n"), {"a", "b"}, {"a b"});
}

}  // namespace
}  // namespace twinparse::workbench::testing
