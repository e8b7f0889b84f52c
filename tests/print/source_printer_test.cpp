#include "twinparse/print/source_printer.h"

#include <gtest/gtest.h>

#include <set>

#include "harness/files.h"
#include "twinparse/languages/samples.h"
#include "twinparse/print/tree_printers.h"
#include "twinparse/syntax/trace_text.h"
#include "twinparse/syntax/tree_builder.h"

namespace twinparse {
namespace {

using testing::lines_of;
using testing::repeated;

std::string reprinted(std::string_view language_name, const std::string& text) {
  const Language& language = language_named(language_name);
  const Source source = Source::from_bytes(text);
  const ParseResult result = parse(language, source);
  return result.ok() ? to_source(result.tree.root(source.text()), language.notation) : "error";
}

/// Checks that a sentence's source has the same tree, and loses it with any pair of parentheses.
class RoundTrip {
 public:
  explicit RoundTrip(const Language& language)
      : language_(language), parser_(language.make_parser({}, {.spaced_words = true})) {}

  Parser& parser() { return *parser_; }
  std::size_t trees() const { return seen_.size(); }

  void check(const std::string& sentence) {
    const Source source = Source::from_bytes(sentence);
    const std::string tree = sexp_of(source);
    ASSERT_NE(tree, "") << sentence;
    if (!seen_.insert(tree).second) return;
    const Source printed =
        Source::from_bytes(to_source(result_.tree.root(source.text()), language_.notation));
    ASSERT_EQ(sexp_of(printed), tree) << printed.text();
    EXPECT_TRUE(result_.warnings.empty()) << printed.text();
    check_parentheses(printed, tree);
  }

  /// Every sentence that adds at most `more` words to `prefix`.
  void check_all(const std::string& prefix, std::size_t more) {
    const TokenSet expected = expected_after(*parser_, prefix);
    if (expected.contains(Token::end_of_input)) check(prefix);
    if (more == 0 || (expected - TokenSet{Token::end_of_input}).empty()) return;
    for (const std::string_view word : words_)
      check_all(prefix + " " + std::string(word), more - 1);
  }

 private:
  void check_parentheses(const Source& source, const std::string& tree) {
    std::vector<std::uint32_t> open;
    for (const Lexeme lexeme : trace_text::lexemes_of(*parser_, source)) {
      if (lexeme.token == Token::left_paren) open.push_back(lexeme.span.begin);
      if (lexeme.token != Token::right_paren) continue;
      std::string without(source.text());
      without[open.back()] = without[lexeme.span.begin] = ' ';
      open.pop_back();
      // Lua keeps those of `(t).k` and `(t)[k]`, for the sake of luac's instructions.
      const char next = without[lexeme.span.end];
      if (language_.name == "lua" && (next == '.' || next == '[')) continue;
      EXPECT_NE(sexp_of(Source::from_bytes(without)), tree) << source.text() << '\n' << without;
    }
  }

  std::string sexp_of(const Source& source) {
    parser_->parse(source, result_);
    return result_.ok() ? to_sexp(result_.tree.root(source.text())) : "";
  }

  const Language& language_;
  std::unique_ptr<Parser> parser_;
  std::vector<std::string_view> words_ = one_word_of_each_kind(language_);
  ParseResult result_;
  std::set<std::string> seen_;
};

TEST(SourcePrinter, SlowEveryShortSentenceComesBackWithNoSpareParenthesis) {
  for (const Language& language : all_languages()) {
    SCOPED_TRACE(language.name);
    RoundTrip round_trip(language);
    if (language.name == "pascal") {
      round_trip.check_all("program p;", 4);
      round_trip.check_all("program p; x :=", 4);
    } else {
      round_trip.check_all("", language.tokens.size() > 6 ? 4 : 8);
    }
    EXPECT_GE(round_trip.trees(), 10);
  }
}

TEST(SourcePrinter, SlowRandomSentencesComeBackWithNoSpareParenthesis) {
  for (const Language& language : all_languages()) {
    SCOPED_TRACE(language.name);
    RoundTrip round_trip(language);
    Sampler sampler(language, round_trip.parser(), 1);
    for (int i = 0; i < 60; ++i) round_trip.check(sampler.spell(sampler.sentence()));
    EXPECT_GE(round_trip.trees(), 40);
  }
}

TEST(SourcePrinter, WritesEachLanguageAsPeopleDo) {
  struct Case {
    const char* language;
    const char* text;
    const char* source;
  };
  for (const Case& each : std::initializer_list<Case>{
           {"calc", "((1−2)-(3-4))×(5)", "(1 - 2 - (3 - 4)) * 5"},
           {"calc", "((-a)^(-(b^c)))^(-(-d))", "((-a)^-b^c)^--d"},
           {"calc", "(a<b)<(f((1.),(x')))", "(a < b) < f(1., x')"},
           {"calc", "1+(let x=(let y=1 in y) in (x<2))", "1 + let x = let y = 1 in y in x < 2"},
           {"calc", "(1*-(let x=1 in x))+2", "1 * -(let x = 1 in x) + 2"},
           {"calc", "(1+(let x=1 in x))*2", "(1 + let x = 1 in x) * 2"},
           {"f", "(fn g:(int→int)→(int→int)⇒(g x)(~1))(if a then b else c)",
            "(fn g : (int -> int) -> int -> int => g x ~1) (if a then b else c)"},
           {"f", "1+(if a then b else c)", "1 + (if a then b else c)"},
           {"d", "((f(FN x=>x))y)(FN x=>(x y))", "f (FN x => x) y FN x => x y"},
           {"d", "IF(FN x=>x)THEN(a=b)=c ELSE(x)(1)", "IF FN x => x THEN a = b = c ELSE x 1"},
           {"ty-left", "(int->int)->(int->bool)", "int -> int -> (int -> bool)"},
           {"ty-prefix", "->->intboolint", "-> -> int bool int"},
           {"seq", "2010", "2 0 1 0"},
           {"plus", "(-(-1))+(1+(1))", "-(-1) + (1 + 1)"},
           {"ab", "((A(A1))B1)B(1B1)", "(A(A1) B 1) B 1 B 1"},
           {"prelin", "02 0 1 00", "2 0 1 0"},
           {"pascal", "program p;x:=(a-(-(-b)))*(not(c)).", "program p;\nx := (a - - -b) * not c."},
       }) {
    EXPECT_EQ(reprinted(each.language, each.text), each.source);
  }
}

TEST(SourcePrinter, IndentsLua) {
  EXPECT_EQ(
      reprinted(
          "lua",
          "local function f(a,...)if(a)then return(...)elseif b then else g'x';(f or g)()end end "
          "repeat t[ [[k]] ]=-(-(2^(-a)))until(('s'):len())"),
      "local function f(a, ...)\n"
      "  if a then\n"
      "    return (...)\n"
      "  elseif b then else\n"
      "    g 'x'\n"
      "    ;(f or g)()\n"
      "  end\n"
      "end\n"
      "repeat\n"
      "  t[ [[k]]] = - -2 ^ -a\n"
      "until (('s'):len())");
}

TEST(SourcePrinter, IndentsPascal) {
  EXPECT_EQ(
      reprinted("pascal",
                "program p(input); var a,b:integer; c:int64; begin read(a,b);; begin end; "
                "if a<b then if b<c then read else else if a=c then begin WriteLn('(*',a) end "
                "else for a:=1 downto b do while true do write end."),
      R"(program p;
var
  a, b: integer;
  c: int64;
begin
  read(a, b);
  begin
  end;
  if a < b then
    if b < c then
      read
    else
    begin
    end
  else if a = c then
  begin
    writeln('(*', a)
  end
  else
    for a := 1 downto b do
      while true do
        write
end.)");
}

TEST(SourcePrinter, ElseStaysWithItsIfInATreeThatNoParserMakes) {
  TreeBuilder builder;
  const auto name = [&](std::uint32_t at) { return builder.leaf(Kind::name, {{at, at + 1}}); };
  const auto read = [&] { return builder.node(Kind::read, {{2, 2}}); };
  const Phrase outer = name(0);
  const Phrase inner = name(1);
  const Phrase unfinished = builder.node(Kind::conditional, inner, read());
  builder.node(Kind::conditional, outer, unfinished, read());
  EXPECT_EQ(to_source(builder.finish().root("ab"), Notation::pascal),
            "if a then\n  if b then\n    read\n  else\nelse\n  read");
}

TEST(SourcePrinter, RefusesATreeOfAnotherLanguage) {
  const Source source = Source::from_bytes("2^3");
  const ParseResult result = parse(language_named("calc"), source);
  EXPECT_THROW(to_source(result.tree.root(source.text()), Notation::arith), std::invalid_argument);
}

TEST(SourcePrinter, SlowPrintsAMillionLevels) {
  const std::string signs = repeated("-(", 1'000'000) + "-1" + repeated(")", 1'000'000);
  EXPECT_TRUE(reprinted("plus", signs) == signs);
}

TEST(SourcePrinter, CapsTheIndentationOfDeepPascal) {
  const std::vector<std::string> lines =
      lines_of(reprinted("pascal", "program p;" + repeated("while a do ", 200'000) + "read."));
  ASSERT_EQ(lines.size(), 200'002);
  EXPECT_EQ(lines[20], repeated(" ", 38) + "while a do");
  EXPECT_EQ(lines.back(), repeated(" ", 40) + "read.");
}

}  // namespace
}  // namespace twinparse
