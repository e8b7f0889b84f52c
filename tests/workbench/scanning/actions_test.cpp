// What Flex cannot be the oracle for: unknown conditions, keyword files, spans and refusals.
#include <gtest/gtest.h>

#include "harness/files.h"
#include "harness/grammars.h"
#include "harness/program.h"
#include "twinparse/workbench/scanning/plain_scanner.h"
#include "twinparse/workbench/scanning/scanner_model.h"
#include "workbench/scanning/scanners.h"

namespace twinparse::workbench::testing {
namespace {

using twinparse::testing::contains;

struct ActionCase {
  std::string rules;
  std::string input;
  std::string tokens;
  std::string doubt{};  ///< a part of the first that is no choice; empty if there must be none
  std::string prologue{};
};

void expect_cases(const std::vector<ActionCase>& cases, Detail detail = Detail::names) {
  for (const ActionCase& each : cases) {
    const std::string text =
        "%x X Y\n%{\n" + each.prologue + "\n%}\n%%\n" + each.rules + "\n\" \" ;\n";
    Scanned found = scanned(*scanner_of(text), each.input, detail);
    std::erase_if(found.doubts, [](const Doubt& doubt) { return doubt.is_choice; });
    const std::string doubt = found.doubts.empty() ? "" : found.doubts[0].warning.message;
    EXPECT_EQ(found.tokens, each.tokens) << text << found.error;
    EXPECT_TRUE(each.doubt.empty() ? doubt.empty() : contains(doubt, each.doubt)) << text << doubt;
  }
}

TEST(UnknownConditions, TakeTheArmThatDoesNotFail) {
  expect_cases({
      {"1 { if (big(yytext)) exit(1); return NUM; }", "1", "NUM"},
      {"1 { if (fits(yytext)) return NUM; throw Big(); }", "1", "NUM"},
      {"1 { if (fits(yytext)) return NUM; else return BAD; }", "1", "NUM"},
      {"1 { return fits(yytext) ? NUM : YYUNDEF; }", "1", "NUM"},
      {"1 { if (!fits(yytext)) yyerror(\"big\"); return NUM; }", "1", "NUM"},
      {"1 { int t = BAD; if (fits(yytext)) t = NUM; return t; }", "1", "NUM"},
      {"1 { errno = 0; read(); if (errno == 0) return NUM; stop(); }", "1", "NUM", "",
       "void stop() { abort(); }"},
      {"1+ { if (yyleng > 1 || big()) exit(1); return NUM; }", "1 11", "NUM fails"},
      {"1 return make_NUM(yytext);", "1", "NUM", "",
       "T make_NUM(const char *s);\nT make_NUM(const char *s) { if (big(s)) throw 1; return "
       "P::make_NUM(1); }"},
      {"<<EOF>> { yypop_buffer_state(); if (!YY_CURRENT_BUFFER) yyterminate(); return A; }", " ",
       ""},
      {"<<EOF>> { if (more_files()) yyrestart(yyin); else yyterminate(); }", " ", ""},
  });
}

TEST(UnknownConditions, GiveChoicesWithTheOrdinaryNameFirst) {
  expect_cases({
      {"x { if (is_type(yytext)) return TYPE; return ID; }", "x x", "ID/TYPE ID/TYPE"},
      {"x { if (is_variable(yytext)) return ID; return TYPE; }", "x", "ID/TYPE"},
      {"x { int t = ID; if (drv.is_type(yytext)) t = TYPE; return t; }", "x", "ID/TYPE"},
      {"x return sort();", "x", "ID/TYPE/A", "",
       "int sort() { switch (kind(yytext)) { case 1: return TYPE; case 2: return A; default: "
       "return ID; } }"},
      {"x { for (s = types; s; s = s->next) if (same(s)) return TYPE; return ID; }", "x",
       "ID/TYPE"},
      {"x return in_type ? TYPE : ID;", "x", "ID/TYPE", "", "int in_type = 0;"},
      {"x { int is_type; classify(yytext, &is_type); return is_type ? TYPE : ID; }", "x",
       "ID/TYPE"},
  });
}

TEST(UnknownConditions, RaiseADoubtIfTheArmsDifferOtherwise) {
  const std::string unknown = "this condition is unknown";
  expect_cases({
      {"a { if (strict) BEGIN(X); return A; }\n<X>a return B;", "aa", "A A", unknown},
      {"a { if (strict) BEGIN(X); return A; }\n<X>a return B;", "aa", "A B", unknown,
       "int strict = 1;"},
      {"a { if (!drv.ok()) yyterminate(); return A; }", "a", "A", unknown},
      {"a { if (keeps()) return A; }", "a", "", unknown},
      {"aa { if (splits()) yyless(1); return A; }", "aa", "A", unknown},
      {"a { if (odd()) n++; return A; }\nb return n ? B : C;", "ab", "A C", unknown,
       "static int n;"},
      {"a { if (verbose) puts(yytext); if (odd()) n++; return A; }", "a", "A", "", "static int n;"},
  });
}

TEST(Actions, NeverGuessInSilence) {
  expect_cases({
      {"a { BEGIN(next_state()); return A; }", "a", "A", "argument of BEGIN is unknown"},
      {"[a-z] return look_up(yytext);", "a", "ID", "--keywords"},
      {"[a-z] { int k = look_up(yytext); if (k) return k; return ID; }", "a", "ID", "--keywords"},
      {"a return 258;", "a", "A", "this number is taken to be A"},
      {"a return B;", "a", "B", "", "#define B 258"},
      {"a { char *new = copy(); return new[0] ? A : A; }", "a", "A"},
      {"a { if (is_fatal(x)) note(); drv.terminate(); return A; }", "a", "A"},
      {"a GIVE(A);", "a", "A", "GIVE is unknown"},
      {"a return TOKEN(A);", "a", "A", "TOKEN is unknown"},
      {"a { x = ({ if (y) return B; 1; }) @ 2; return A; }", "a", "A", "could not be read"},
      {"a { x = y @ 2; return A; }", "a", "A"},
      {"a {\n#ifdef EXTRA\nreturn B;\n#endif\nreturn A; }", "a", "A",
       "EXTRA is taken as undefined"},
      {"a yypush_buffer_state(open(yytext));", "a", "", "not followed"},
      {"a yyerror(\"bad\");", "a", "", "reports an error"},
      {"a return yyextra->n++ ? B : A;", "aa", "A B", "first value of n"},
      {"a { yyextra->n = 1; return A; }\nb return --yyextra->n ? B : C;", "ab", "A C"},
      {"a { n = 2; return A; }\nb return n ? B : C;", "b", "C", "also set by",
       "static int n;\nvoid set() { n = 1; }"},
      {"a { word = strtok(yytext, \"b\"); return *yytext == 'a' ? A : B; }", "a", "A",
       "what strtok"},
      {"a { char* p = yytext; strsep(&p, \"b\"); return *yytext == 'a' ? A : B; }", "a", "A",
       "what strsep"},
      {"a { fold_case(yytext); return *yytext == 'a' ? A : B; }", "a", "A", "writes into the text"},
  });
}

TEST(Actions, UseTheMacrosThatFlexUses) {
  const std::string ends = "#define yyterminate() return NEWLINE";
  expect_cases({
      {"a return A;", "a", "A NEWLINE", "", ends},
      {"a BEGIN(X);\n<INITIAL><<EOF>> return B;", "a", "NEWLINE", "", ends},
      {"a BEGIN(X);\n<INITIAL><<EOF>> return B;", "", "B", "", ends},
      {"a return A;", "a", "A", "", "#define yyterminate() return P::make_END(place)"},
      {"a return A;", "a", "A", "end the input", "#define yyterminate() return last()"},
      {"a return A;", "?a", "B A", "", "#define ECHO return B"},
      {"a ;\nb break;\nc return C;", "abc", "B C", "", "#define YY_BREAK return B;"},
      {"a ;\nb return n ? B : C;", "ab", "B", "", "static int n;\n#define YY_BREAK n++; break;"},
      {"a ;\nb return B;", "a", "", "runs on", "#define YY_BREAK"},
  });
  const PlainScanner plain =
      write_plain_scanner(*scanner_of("%{\n" + ends + "\n%}\n%%\na return A;"));
  EXPECT_EQ(scanned(*scanner_of(plain.text), "a").tokens, "A NEWLINE");
}

TEST(Actions, FollowACallOrWarn) {
  const std::string overloads = "int f(int) { return A; }\nint f(const char*) { return B; }";
  expect_cases({
      {"a return yylex();\nb return B;", "ab", "B"},
      {"a yylex();\nb return B;", "ab", "B", "call of yylex"},
      {"a skip();\nb return B;", "ab", "B", "call of yylex", "void skip() { yylex(); }"},
      {"a return f(1);\nb return f(yytext);", "ab", "A B", "", overloads},
      {"a return f(other);", "a", "B", "several functions f", overloads},
      {"a {\n#ifdef __cplusplus\nreturn B;\n#endif\nreturn A; }", "a", "A", "__cplusplus"},
      {"a {\n#ifdef __cplusplus\nyyinput();\n#else\ninput();\n#endif\nreturn A; }", "aa", "A"},
  });
}

TEST(Actions, FollowWhatChangesAWholeStructOrArrayOrWarn) {
  const std::string member = "a return s.n++ ? B : A;\nb ";
  const std::string element = "a return d[1]++ ? B : A;\nb ";
  const std::string data = "struct S { int n; int unread; } s, z;\nint d[2];";
  expect_cases({
      {member + "memset(&s, 0, sizeof s);", "aaba", "A B A", "", data},
      {element + "bzero(d, sizeof(d));", "aaba", "A B A", "", data},
      {element + "memset(d, 0, 4);", "aaba", "A B B", "what memset does", data},
      {element + "reset(d);", "aaba", "A B B", "what reset does", data},
      {member + "reset(&s);", "aaba", "A B B", "what reset does", data},
      {member + "s = z;", "aaba", "A B B", "this assignment", data},
      {member + "{ z.unread++; z = s; reset(&z); }", "aaba", "A B B", "", data},
      {member + "{ S copy = s; copy.n = 0; }", "aaba", "A B B", "", data},
      {member + "s.m = 0;", "aaba", "A B B", "this assignment", "union { int n; int m; } s;"},
      {member + "s.m = 0;", "aaba", "A B B", "", "struct { int n; union { int m, k; }; } s;"},
  });
}

TEST(Actions, CountAsCDoes) {
  for (const auto& [data, test] : std::vector<std::pair<std::string, std::string>>{
           {"static unsigned n;", "n - 1 > 5 && n < -1 && (n - 1) / 2 == 0x7fffffff"},
           {"static size_t n;", "--n > 100 && n / 2 > 100 && n >> 63 == 1"},
           {"static int n;", "strlen(yytext) - 2 > 0 && n - 1 < 0 && n - 1u > 0"},
           {"static short n = 32767;", "++n < 0"},
           {"struct { unsigned char n; } s;", "--s.n == 255"},
           {"struct { bool empty() { return !n; } int n; } s;", "(s.n += 2) == 2"},
           {"typedef unsigned char a; typedef a b; static b n;", "--n == 255"},
           {"using small = unsigned char; static small n;", "--n == 255"},
           {"static unsigned u; static int n;", "(n = --u) < 0 && (int)u == -1"},
           {"static int n; unsigned char f() { return --n; }", "f() == 255"},
           {"static int n; bool f() { return n += 2; }", "f() == 1"},
           {"static int n; unsigned f() { return --n; }", "f() > 5 && (int)f() == -2"},
           {"static int m = 1, n = 2;", "(std::swap(m, n), m == 2 && n == 1)"},
           {"struct { unsigned m : 2, n : 1; int k : 2; } s;",
            "++s.n && !++s.n && (s.k += 2) == -2"}}) {
    const auto scanner = scanner_of("%{\n" + data + "\n%}\n%%\na return " + test + " ? A : B;");
    EXPECT_EQ(scanned(*scanner, "a").tokens, "A") << test;
    const std::string plain = write_plain_scanner(*scanner).text;
    EXPECT_EQ(scanned(*scanner_of(plain), "a").tokens, "A") << plain;
  }
}

TEST(Actions, ReadBytesWithTheSignOfThePointer) {
  for (const auto& [data, action] : std::vector<std::pair<std::string, std::string>>{
           {"", "high = *(unsigned char*)yytext > 127;"},
           {"", "high = ((const YY_CHAR*)yytext + 1)[0] > 127;"},
           {"", "const uint8_t* p = (uint8_t*)yytext; high = *p++ > 127 && *&p[0] > 127;"},
           {"", "auto p = reinterpret_cast<unsigned char*>(yytext); high = *p > 127;"},
           {"", "unsigned char* p = yytext; char* q = (char*)p; high = *q < 0;"},
           {"unsigned char b[9];", "strcpy((char*)b, yytext); high = b[0] > 127;"},
           {"struct { unsigned char* p; } s;", "s.p = (unsigned char*)yytext; high = *s.p > 127;"},
           {"int f(unsigned char* p) { return *p > 127; }", "high = f(yytext);"},
           {"int f(const char* p) { return *p < 0; }", "high = f((unsigned char*)yytext);"},
           {"uint8_t* f(char* p) { return p; }", "high = *f(yytext) > 127;"}}) {
    const auto scanner = scanner_of("%{\n" + data + "\n%}\n%%\n.. { int high; " + action +
                                    " return high ? A : B; }");
    EXPECT_EQ(scanned(*scanner, "éab").tokens, "A B") << action;
    const std::string plain = write_plain_scanner(*scanner).text;
    EXPECT_EQ(scanned(*scanner_of(plain), "éab").tokens, "A B") << plain;
  }
}

TEST(Actions, WarnOfAFirstValueThatIsNotFollowed) {
  const std::string member = "a return s.n++ ? B : A;";
  expect_cases({
      {member, "aa", "A B", "", "struct { int n = 0; int m = 1; } s;"},
      {member, "aa", "A B", "", "struct { int n; } s = {0};"},
      {member, "aa", "A B", "first value of n", "struct { int n; } s = {1};"},
      {member, "aa", "A B", "first value of n", "struct { int n = 1; } s;"},
      {member, "aa", "A B", "first value of n", "struct { int m, n{1}; } s;"},
      {member, "aa", "A B", "first value of n", "struct S { S() : n(1) {} int n; };\nS s;"},
      {"a return x::n++ ? B : A;", "aa", "A B", "several namespaces",
       "namespace x { int n; }\nnamespace y { int n; }"},
  });
}

TEST(Actions, WarnOfWhatMayChangeEveryInput) {
  for (const std::string code :
       {"#define YY_INPUT(b, r, n) r = my(b)", "void start() { BEGIN(X); }",
        "int yywrap() { if (more()) return 0; return 1; }", "#define yywrap() (files == 0)"}) {
    EXPECT_EQ(scanner_of("%x X\n%{\n" + code + "\n%}\n%%\na return A;\n")->warnings().size(), 1U)
        << code;
  }
  EXPECT_TRUE(
      scanner_of(
          "%%\na return A;\n%%\nvoid reset() { BEGIN(INITIAL); }\nint yywrap() { return (1); }")
          ->warnings()
          .empty());
}

TEST(Doubts, AreGivenOnceWithTheirPlace) {
  const auto scanner = scanner_of("%x X\n%%\nb return B;\na { if (strict) BEGIN(X); }\n");
  EXPECT_TRUE(scanned(*scanner, "b").doubts.empty());
  const std::vector<Doubt> doubts = scanned(*scanner, "baa").doubts;
  ASSERT_EQ(doubts.size(), 1U);
  EXPECT_EQ(scanner->source().text(doubts[0].warning.span), "strict");
  EXPECT_EQ(doubts[0].input, (Span{1, 2}));
  EXPECT_TRUE(scanned(*scanner, "a").doubts.empty());
}

TEST(Tokens, SpanFromWhereAnExclusiveConditionWasEntered) {
  const std::string string = "' BEGIN(X);\n<X>[a-z] ;\n";
  expect_cases(
      {
          {string + "<X>' { BEGIN(INITIAL); return STR; }", " 'ab' ''", "STR<'ab'> STR<''>"},
          {string + "<X>' BEGIN(Y);\n<Y>. { yyless(0); BEGIN(0); return STR; }", "'ab' ",
           "STR<'ab'>"},
          {string + "<X>1 return NUM;\n<X>' { BEGIN(0); return STR; }", "'a1b'", "NUM<1> STR<'>"},
          {string + "<X>' BEGIN(0);\n1 return NUM;", "'a'1", "NUM<1>"},
          {string + "<X>! BEGIN(Y);\n<Y>! { BEGIN(X); return STR; }", "'a!!", "STR<!!>"},
          {"' { while (input() != '\\''); return STR; }", "'a b' ", "STR<'a b'>"},
          {"a return A;\n<<EOF>> return NEWLINE;", "a", "A<a> NEWLINE<>"},
      },
      Detail::texts);
}

TEST(Failures, NameTheRuleAndTheCause) {
  const auto error_of = [](const std::string& text) {
    return scanned(*scanner_of(text), "a").error;
  };
  EXPECT_EQ(error_of("%%\na exit(1);"), "the scanner fails here (x.l:2): it calls exit");
  EXPECT_TRUE(contains(error_of("%%\na { yyerror(\"no letters\"); exit(1); }"), "no letters"));
  EXPECT_TRUE(contains(error_of("%%\na return LETTER;"), "LETTER, which the grammar lacks"));
  EXPECT_TRUE(contains(error_of("%%\na return *yytext;"), "'a', which the grammar lacks"));
  EXPECT_TRUE(contains(error_of("%%\na yy_pop_state();"), "empty stack"));
  EXPECT_TRUE(contains(error_of("%option nodefault\n%%\nb ;"), "no rule matches"));
  EXPECT_EQ(scanned(*scanner_of("%%\n. return yytext[0];"), "+é+").tokens, "+ fails");
}

TEST(KeywordFiles, HoldATableOrAFunction) {
  const auto tokens = [](const std::string& rule, const std::string& header) {
    ScannerOptions options;
    options.keywords.push_back(Source::from_bytes(header, "words.h"));
    const Scanned found = scanned(*scanner_of(rule, std::move(options)), "if IF x");
    return found.tokens + (found.doubts.empty() ? "" : " in doubt");
  };
  const std::string guarded = "%%\n[a-zA-Z]+ { int k = find(yytext); if (k >= 0) return codes[k]; ";
  const std::string rows = "KEYWORD(\"if\", IF, RESERVED)\nKEYWORD(\"then\", THEN, RESERVED)\n";
  EXPECT_EQ(tokens(guarded + "name = downcase(yytext); return ID; }", rows), "IF IF ID");
  EXPECT_EQ(tokens(guarded + "return ID; }", rows), "IF ID ID in doubt");
  EXPECT_EQ(
      tokens(guarded + "return ID; }", "%ignore-case\nstruct k;\n%%\nif, IF\nthen, THEN\n%%\n"),
      "IF IF ID");
  EXPECT_EQ(tokens("%%\n[a-zA-Z]+ { int k = code(yytext); if (k == IF) BEGIN(0); return k; }",
                   "%%\nif, MASK, IF\n%%\nint mask;\nint code(char *s) { K *k = find(lower(s)); if "
                   "(!k) return ID; if (!(k->mask & mask)) return ID; return k->code; }"),
            "IF IF ID");
  EXPECT_EQ(tokens("%%\n[a-zA-Z]+ { int k = find(yytext); return k ? k : ID; }",
                   "static int find(const char *s) { return strcmp(s, \"if\") ? 0 : IF; }"),
            "IF ID ID");
  EXPECT_EQ(tokens("%%\n[a-zA-Z]+ {\n#define WORD(w, t) if (!strcasecmp(yytext, #w)) return t;\n"
                   "#include \"words.h\"\nreturn ID; }",
                   "WORD(if, IF)"),
            "IF IF ID");
}

TEST(TokenNames, MayHaveAPrefixOrAMaker) {
  const auto tokens = [](const std::string& rules) {
    return scanned(*scanner_of("%%\n" + rules), "abc").tokens;
  };
  EXPECT_EQ(tokens("a return TOK_A;\nb return yy::parser::token::TOK_B;\nc return TOK_YYEOF;"),
            "A B");
  EXPECT_EQ(
      tokens("a return P::make_A(loc);\nb return P::symbol_type(token::B, loc);\nc return {'+'};"),
      "A B +");
  EXPECT_EQ(tokens("a return A;\nb warn(ERR_BAD_B);\nc return C;"), "A C");
}

TEST(FlexFiles, MayHaveAnyLineEndsAndAPrefix) {
  for (const std::string end : {"\n", "\r\n", "\r"}) {
    const std::string text = "%option prefix=\"my\"" + end + "P [+]" + end + "%%" + end + "a |" +
                             end + "b return A;" + end + "{P} return *mytext;" + end;
    EXPECT_EQ(scanned(*scanner_of(text), "a+b").tokens, "A + A");
  }
}

TEST(TokenNames, OfEbnfAreItsNamesAndLiterals) {
  const LoadedGrammar loaded = ebnf_grammar("s ::= 'if' num '<=' num '+' num");
  const auto scanner =
      scanner_of("%%\nif return IF;\n[0-9] return NUM;\n\"<=\" return LE;\n. return *yytext;", {},
                 *loaded.grammar);
  const Scanned found = scanned(*scanner, "if1<=2+3", Detail::names, *loaded.grammar);
  EXPECT_EQ(found.tokens, "if num <= num + num");
  EXPECT_TRUE(found.doubts.empty());
}

TEST(Variants, ComeFirstWhereTheNextTokenFollowsThem) {
  const LoadedGrammar loaded =
      bison_grammar("%token NOT NOT_LA IN ID\n%%\ne: ID | NOT ID | ID NOT_LA IN ID;");
  const auto scanner =
      scanner_of("%%\n! return NOT;\ni return IN;\nx return ID;", {}, *loaded.grammar);
  EXPECT_EQ(scanned(*scanner, "!x!ix", Detail::names, *loaded.grammar).tokens,
            "NOT/NOT_LA ID NOT_LA/NOT IN ID");
}

TEST(Model, ListsKeywordsAndOutcomes) {
  const auto scanner = scanner_of(
      "%x X\n%%\n[a-zA-Z]+ { if (!strcasecmp(yytext, \"si\")) return IF; return ID; }\n"
      "1 { BEGIN(X); }\n2 exit(1);\n");
  const ScannerModel& model = scanner->model();
  ASSERT_EQ(model.keywords.size(), 1U);
  EXPECT_EQ(model.keywords[0].text + idiom_grammar().name(model.keywords[0].terminal), "siIF");
  EXPECT_TRUE(model.keywords[0].ignores_case);
  EXPECT_EQ(model.outcomes[0].terminals.size(), 2U);
  EXPECT_EQ(model.outcomes[1].entered, std::vector<ConditionId>{1});
  EXPECT_TRUE(model.outcomes[2].always_fails);
}

TEST(PlainScanners, TakeTheOrdinaryNameAndSaySo) {
  const PlainScanner plain = write_plain_scanner(
      *scanner_of("%%\nx { note(yytext); return is_type(yytext) ? TYPE : ID; }"));
  EXPECT_TRUE(contains(plain.text, "/* Doubt at line 2, `is_type(yytext)`")) << plain.text;
  EXPECT_FALSE(contains(plain.text, "note("));
  ASSERT_EQ(plain.choices.size(), 1U);
  EXPECT_EQ(plain.choices[0].terminals, sentence_of(idiom_grammar(), "ID TYPE"));
  EXPECT_EQ(scanned(*scanner_of(plain.text), "x").tokens, "ID");
}

TEST(PlainScanners, KeepApartWhatHasOneName) {
  const LoadedGrammar loaded =
      bison_grammar("%token STR NULL NOT NOT_LA\n%%\ns: STR NULL NOT | NOT_LA STR;");
  const Grammar& grammar = *loaded.grammar;
  const auto scanner = scanner_of(
      "%x STR\n%%\na BEGIN(STR);\n<STR>a { BEGIN(0); return P::make_STR(); }\n"
      "b { char *p = NULL; if (!p) return P::make_NULL(); }\n! return P::make_NOT();",
      {}, grammar);
  for (const auto& each : {scanner, scanner_of(write_plain_scanner(*scanner).text, {}, grammar)}) {
    EXPECT_EQ(scanned(*each, "aab!", Detail::names, grammar).tokens, "STR NULL NOT/NOT_LA");
  }
}

TEST(PlainScanners, ShareNoActionAfterTrailingContext) {
  const auto shares = [](const std::string& first) {
    const auto scanner = scanner_of("%%\n" + first + " |\nc return A;");
    return contains(write_plain_scanner(*scanner).text, " |\n");
  };
  EXPECT_TRUE(shares("ab"));
  EXPECT_FALSE(shares("a/b"));
}

TEST(PlainScanners, ArePrintedByTheCommand) {
  const std::string files =
      twinparse::testing::shell_quoted(idiom_file("tokens.y")) + " --scanner ";
  const auto outcome =
      twinparse::testing::run_shell("twinparse grammar scanner " + files +
                                    twinparse::testing::shell_quoted(idiom_file("helpers.l")) +
                                    " | twinparse grammar tokens " + files + "/dev/stdin -e '[a]'");
  EXPECT_EQ(outcome.out, "1:1\t[\t[\n1:2\tB\ta\n1:3\t]\t]\n") << outcome.err;
}

}  // namespace
}  // namespace twinparse::workbench::testing
